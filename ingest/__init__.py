"""Files to problems: page readers, layout and problem structure."""
