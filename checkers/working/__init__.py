"""Follows a solution as a careful reader does, and recomputes each step. Rules judge the result."""
