"""Failures a user can act on. Each prints as one line and carries its exit status."""


class QbauditError(Exception):
    """Wrong usage, or nothing usable to work on."""

    exit_status = 2


class InputError(QbauditError):
    """A file that cannot be used, and why."""

    def __init__(self, source: str, cause: str) -> None:
        super().__init__(source, cause)
        self.source = source
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.source}: {self.cause}"
