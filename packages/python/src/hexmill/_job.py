"""One call of a function, as a job on the warm engine."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterator, Mapping
from types import FrameType
from typing import Any

from ._arguments import engine_options
from ._connection import Connection, Reply
from ._errors import HexmillWarning
from ._frames import Needs
from ._paths import output_path
from ._progress import Meter, Progress
from ._sources import Source, source_of
from ._warm import warm_engine

CARRY_ALL_COLUMNS = ("index", "join", "compact", "uncompact", "dissolve")
GIVE_NO_ROWS = ("count", "info", "view")
READ_CELLS = ("compact", "uncompact", "dissolve", "view")
NAME_THE_ROWS = ("geometryColumn", "lat", "lng", "column")
NAME_COLUMNS = ("keep", "sum", "mean", "min", "max", "majority", "color", *NAME_THE_ROWS)


class Job:
    """What to ask of the engine. It can be started again if its sources can."""

    def __init__(
        self, verb: str, sources: Mapping[str, object], arguments: Mapping[str, object], output: object = None
    ) -> None:
        self.verb = verb
        self.options = engine_options({name: value for name, value in arguments.items() if name != "progress"})
        self._output = None if output is None else output_path(output, "format" in self.options or verb == "view")
        self._progress = arguments.get("progress")
        self._sources = {name: self._source(name, given) for name, given in sources.items()}

    @property
    def is_repeatable(self) -> bool:
        return all(source.is_repeatable for source in self._sources.values())

    def start(self, **options: object) -> Connection:
        opened = {name: source.open() for name, source in self._sources.items()}
        connection = Connection(warm_engine.get())
        try:
            connection.request(self.verb, {**self.options, **options}, opened, self._output)
        except BaseException:
            connection.close()
            raise
        return connection

    def run(self) -> Any:
        connection = self.start()
        result = self.next_reply(connection).header.get("result")
        connection.close()
        return result

    def next_reply(self, connection: Connection) -> Reply:
        return next(self.replies(connection))

    def replies(self, connection: Connection) -> Iterator[Reply]:
        """Deals with progress and warnings itself. Any failure, Ctrl-C too, cancels the job."""
        meter = None
        try:
            meter = Meter(self._progress)
            while True:
                reply = connection.receive()
                if reply.kind == "progress":
                    meter.update(Progress(*(reply.header[name] for name in Progress._fields)))
                    continue
                if reply.kind != "rows":
                    meter.clear()
                if reply.kind == "warning":
                    warn(reply.header)
                else:
                    yield reply
        except GeneratorExit:
            raise
        except BaseException:
            if self._output is None:
                connection.close()
            else:
                connection.cancel()
            raise
        finally:
            if meter:
                meter.clear()

    def _source(self, name: str, given: object) -> Source:
        """A frame with an active geometry is read by it, as a file of features is, unless an option says otherwise."""
        options = self.options
        if name == "source":
            carries_all = options.get("keepAll") or (self.verb in CARRY_ALL_COLUMNS and "keep" not in options)
            carries_all = carries_all and not (self.verb in READ_CELLS and options.get("union"))
            named = [options.get(option) for option in (*NAME_COLUMNS, "where")]
            takes_shapes = self.verb not in READ_CELLS and not any(option in options for option in NAME_THE_ROWS)
            geometry_option = "geometryColumn"
        else:
            geometry_option = "zoneGeometryColumn" if name == "zones" else "geometryColumn"
            carries_all, named = False, [options.get("zoneKeep"), options.get(geometry_option)]
            takes_shapes = geometry_option not in options
        words = [
            str(word).lower() for value in named for word in (value if isinstance(value, list) else [value]) if word
        ]

        def is_read(column: str) -> bool:
            return bool(carries_all) or any(is_mentioned(column.lower(), text) for text in words)

        # Only one source may be taken so, since the two are read by turns.
        at_once = name == "source" and (self._output is not None or self.verb in GIVE_NO_ROWS)
        source = source_of(given, Needs(f"the {name}", is_read, takes_shapes, self.verb == "info", at_once))
        if takes_shapes and source.geometry_column is not None:
            options[geometry_option] = source.geometry_column
        return source


def is_mentioned(column: str, text: str) -> bool:
    """Whether a name, a dotted path or a condition may refer to the column. It errs on the side of yes."""
    for spelling in (column, column.replace('"', '""')):
        start = -1
        while (start := text.find(spelling, start + 1)) >= 0:
            around = text[max(0, start - 1) : start] + text[start + len(spelling) :][:1]
            if not any(letter.isalnum() for letter in around) or not spelling.isalnum():
                return True
    return False


def warn(header: Mapping[str, Any]) -> None:
    """Blames the nearest line outside this package."""
    level, package = 1, os.path.dirname(__file__) + os.sep
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_code.co_filename.startswith(package):
        level, frame = level + 1, frame.f_back
    warnings.warn(HexmillWarning(*(header[name] for name in ("code", "message", "count", "feature"))), stacklevel=level)
