"""The two ways in which the atlas refuses something."""


class InputError(ValueError):
    """Bad input. The message names the cause; the command line exits with status 2."""


class CheckFailed(Exception):
    """A mathematical statement does not hold. The command line exits with status 1."""
