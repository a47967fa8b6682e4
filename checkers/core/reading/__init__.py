"""Reads a statement into quantities, conditions and a question, in any topic's words."""
