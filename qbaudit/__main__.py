"""``python -m qbaudit`` is the ``qbaudit`` command."""

import sys

from qbaudit.cli import main

sys.exit(main())
