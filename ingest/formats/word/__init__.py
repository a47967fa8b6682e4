"""Word documents (DOCX) as a transcript."""
