from __future__ import annotations

import re


class HexmillError(Exception):
    """A failure that hexmill foresees. From an executor it arrives as the text of Spark's `PythonException`."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"[{self.code}] {self.message}"


def with_argument_names(message: str) -> str:
    """The engine's remedies name flags of the command: `--long-edges literal` is `long_edges="literal"` here."""

    def argument(flag: re.Match[str]) -> str:
        name = flag[1].replace("-", "_")
        return f'{name}="{flag[2]}"' if flag[2] else name

    choices = "center|full|overlap|bbox|planar|geodesic|shortest|literal"
    return re.sub(rf"(?<![\w-])--([a-z]+(?:-[a-z]+)*)(?: ({choices})\b)?", argument, message)
