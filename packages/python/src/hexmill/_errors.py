"""What hexmill raises and warns of."""

from __future__ import annotations

import re

# The engine's messages name the flags of the command. These are the ones that take no value.
SWITCHES = frozenset(
    [
        "anonymous",
        "compact",
        "core",
        "count",
        "coverage",
        "force",
        "fraction",
        "keep-all",
        "keep-nested",
        "keep-small",
        "length",
        "oriented",
        "resume",
        "skip-invalid",
        "union",
    ]
)
FLAG = re.compile(
    r"""(?<![\w"'/.-])--(?!disable-|max-old-|wasm-)(?P<name>[a-z]+(?:-[a-z]+)*)(?![\w./-]\w)
    (?:\ (?:
        (?P<word>(?:center|full|overlap|bbox|planar|geodesic|shortest|literal|left|inner|plain)\b|EPSG:\d+)
        | (?P<shard>\d+/\d+)
        | (?P<literal>"[^"]*"|\d+\b)
    ))?""",
    re.VERBOSE,
)


class HexmillError(Exception):
    """A failure that hexmill foresees. `code` is stable; `message` has the place, the cause and the remedy."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"[{self.code}] {self.message}"


class HexmillWarning(UserWarning):
    """Something to know that did not stop the job. It concerns `count` features, of which `feature` is the first."""

    def __init__(self, code: str, message: str, count: int = 0, feature: int | None = None) -> None:
        super().__init__(code, message, count, feature)
        self.code = code
        self.message = message
        self.count = count
        self.feature = feature

    def __str__(self) -> str:
        return f"[{self.code}] {self.message}"


def with_argument_names(message: str) -> str:
    """Turns the flags in a message into arguments: `--long-edges literal` is `long_edges="literal"` here."""

    def argument(flag: re.Match[str]) -> str:
        name = flag["name"].replace("-", "_")
        if flag["name"] in SWITCHES:
            is_subject = flag.string.startswith(" must be", flag.end())
            return name if is_subject else f"{name}=True{flag[0][2 + len(name) :]}"
        if flag["word"]:
            return f'{name}="{flag["word"]}"'
        if flag["shard"]:
            return f"{name}=({flag['shard'].replace('/', ', ')})"
        return f"{name}={flag['literal']}" if flag["literal"] else name

    return FLAG.sub(argument, message).replace("-o DIR/", 'output="DIR/"')
