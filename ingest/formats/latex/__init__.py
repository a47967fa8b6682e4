"""LaTeX sources, read and never run.

Text goes through ``tokens``, ``expansion`` (macros and included files) and ``tree`` to
``prose`` and ``maths``, which write lines into an ``outline`` of questions and solutions.
"""
