"""What hexmill raises and warns of."""

from __future__ import annotations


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
