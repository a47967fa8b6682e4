"""Banks kept as a table, one question to a row, in CSV or XLSX."""
