"""The engine's messages name the flags of the command. Here they come to name Python's arguments."""

from __future__ import annotations

import re
from collections.abc import Iterable

from . import _options

ARGUMENTS = frozenset(["res", "zones", "outline"]).union(
    *(getattr(options, "__optional_keys__", ()) for options in vars(_options).values())
)
# The ones whose flags take no value.
SWITCHES = frozenset(
    [
        "anonymous",
        "compact",
        "core",
        "count",
        "coverage",
        "force",
        "fraction",
        "keep_all",
        "keep_nested",
        "keep_small",
        "length",
        "oriented",
        "resume",
        "skip_invalid",
        "union",
    ]
)
QUOTED = r'"(?:[^"\\\n]|\\.)*"'
# A line of the user's condition, with a mark under the fault.
EXCERPT = r"\n.*\n\ *\^"
FLAG = rf"""(?<![\w"'/.-])--(?P<name>[a-z]+(?:-[a-z]+)*)(?![\w-]|[./]\w)
    (?:\ (?:
        (?P<word>(?:center|full|overlap|bbox|planar|geodesic|shortest|literal|left|inner|plain|fraction|windows-1252)\b
            | EPSG:\d+)
        | (?P<shard>\d+/\d+)
        | (?P<literal>{QUOTED}|\d+\b)
    ))?"""
COMMAND = r"(?<![\w/.-])hexmill\ (?P<verb>commit|index|info)\b"
FOLDER = r"(?P<folder>-o\ DIR/)"


def with_argument_names(message: str, paths: Iterable[str] = ()) -> str:
    """`--long-edges literal` becomes `long_edges="literal"`. The job's `paths` and what is quoted stay as they are."""
    own = [re.escape(path) for path in sorted(paths, key=len, reverse=True)]
    return re.sub("|".join([*own, QUOTED, EXCERPT, FLAG, COMMAND, FOLDER]), translated, message, flags=re.VERBOSE)


def translated(found: re.Match[str]) -> str:
    if found["verb"]:
        return f"hexmill.{found['verb']}"
    if found["folder"]:
        return 'output="DIR/"'
    name = (found["name"] or "").replace("-", "_")
    if name not in ARGUMENTS:
        return found[0]
    if name in SWITCHES:
        is_subject = found.string.startswith(" must be", found.end())
        return name if is_subject else f"{name}=True{found[0][2 + len(name) :]}"
    if found["word"]:
        return f'{name}="{found["word"]}"'
    if found["shard"]:
        return f"{name}=({found['shard'].replace('/', ', ')})"
    return f"{name}={found['literal']}" if found["literal"] else name
