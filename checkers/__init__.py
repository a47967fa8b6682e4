"""The formula core and the rules."""
