"""The JavaScript that the build puts into this package."""

from __future__ import annotations

from pathlib import Path

from ._errors import HexmillError

REINSTALL = "Install it again, with `pip install ./packages/python` in a clone."


def bundled_script(name: str) -> str:
    script = Path(__file__).parent / "bundled" / "dist" / name
    if not script.is_file():
        raise HexmillError("ENGINE_MISSING", f"This copy of hexmill has no engine. {REINSTALL}")
    return str(script)
