"""Shows how far a job has got, on one line of a terminal or a notebook."""

from __future__ import annotations

import contextlib
import shutil
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from ._errors import HexmillError

QUIET_SECONDS = 0.5
BAR_WIDTH = 20


class Progress(NamedTuple):
    """`done` is an estimate from 0 to 1 for this phase, or None where the size of the input is unknown."""

    phase: str
    cells: int
    done: float | None
    seconds: float


class Meter:
    """`choice` is the option `progress`. By default the line is shown only where a person would see it."""

    def __init__(self, choice: object) -> None:
        if not (choice is None or isinstance(choice, bool) or callable(choice)):
            raise HexmillError("INVALID_OPTION", f"progress is {choice!r:.60}. Give True, False or a function.")
        self._choice: bool | Callable[[Progress], object] | None = choice
        self._started = time.monotonic()
        self._display: Any = None
        self._width = 0

    def update(self, progress: Progress) -> None:
        if callable(self._choice):
            self._choice(progress)
        elif self._choice is False or time.monotonic() - self._started < QUIET_SECONDS:
            return
        elif is_notebook():
            self._show_in_notebook(line_of(progress))
        elif self._choice or is_terminal():
            self._show_in_terminal(line_of(progress)[: shutil.get_terminal_size().columns - 1])

    def clear(self) -> None:
        if self._display is not None:
            self._show_in_notebook("")
        if self._width:
            self._show_in_terminal("")

    def _show_in_notebook(self, line: str) -> None:
        if self._display is None:
            self._display = sys.modules["IPython.display"].display({"text/plain": line}, raw=True, display_id=True)
        else:
            self._display.update({"text/plain": line}, raw=True)

    def _show_in_terminal(self, line: str) -> None:
        # A closed stderr fails no job.
        with contextlib.suppress(OSError, ValueError):
            print(f"\r{line:{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = len(line)


def is_terminal() -> bool:
    return sys.stderr is not None and not getattr(sys.stderr, "closed", False) and sys.stderr.isatty()


def is_notebook() -> bool:
    return "IPython.display" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")


def line_of(progress: Progress) -> str:
    phase, cells, done, seconds = progress
    rows = f"{cells:,} rows, {seconds:.0f} s"
    if not done:
        return f"hexmill: {phase} {rows}"
    bar = "#" * round(BAR_WIDTH * done)
    return f"hexmill: {phase} [{bar:{BAR_WIDTH}}] {done:4.0%} {rows}, {seconds * (1 - done) / done:.0f} s left"
