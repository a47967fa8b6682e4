"""One module for each subcommand: its docstring is its help, with ``add_arguments`` and ``run``.

They import what they need inside ``run``, which keeps ``--help`` instant.
"""
