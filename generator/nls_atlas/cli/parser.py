"""An argument parser for mathematics: a value may begin with a minus, and a mistake takes one line."""

import argparse
from typing import Any, NoReturn

from nls_atlas.cli.terminal import as_typed
from nls_atlas.errors import InputError


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)
        self.register("type", None, as_typed)  # for arguments that name no type; paths do

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")

    def _parse_optional(self, arg_string: str) -> Any:
        # argparse takes -4/3 and -r^2 for options, and has no setting against that. None means a value.
        is_option = arg_string.startswith("--") or arg_string == "-h"
        return super()._parse_optional(arg_string) if is_option else None
