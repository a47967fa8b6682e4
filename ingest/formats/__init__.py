"""Word, LaTeX, spreadsheets and the exchange formats of quiz tools: see docs/formats.md.

``detect`` says what a file is, ``reading`` reads it and ``exporting`` writes problems out.
"""
