"""One rule to a module. The file name is the rule's name; the docstring is its page."""
