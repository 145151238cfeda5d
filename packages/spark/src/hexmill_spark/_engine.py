"""The Node process of one Spark task. packages/workers/src/spark/frames.ts describes what crosses its pipes."""

from __future__ import annotations

import contextlib
import gzip
import json
import socket
import struct
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import pyarrow as pa

from ._errors import HexmillError, with_argument_names

FRAME_START = "<4sI"
FRAME_MARK = b"hxml"
NODE_REMEDY = "Install Node 20 or later on every executor, on its PATH or at the path given as node=."

# Runs the engine's source from standard input, so that there is no file to ship or to clean up.
# It uses old syntax, so that an old Node gets as far as saying that it is too old.
LOADER = """
if (parseInt(process.versions.node) < 20) { console.error('This is Node ' + process.version + '.'); process.exit(1); }
var source = Buffer.alloc(Number(process.argv[1]));
for (var at = 0, read; at < source.length; at += read) {
  read = require('fs').readSync(0, source, at, source.length - at, null);
  if (read === 0) process.exit(1);
}
require('vm').compileFunction(source.toString(), ['require', 'module', 'exports'], { filename: 'spark-engine.cjs' })(
  require, {}, {});
"""


class Launch(NamedTuple):
    """All that an executor needs to start an engine. It travels with the job."""

    node: str
    compressed_source: bytes
    options: Mapping[str, object]


class Reply(NamedTuple):
    header: dict[str, Any]
    buffers: list[pa.Buffer]


class Engine:
    """Starts Node on the first request and ends it on leaving the `with` block.

    The two sides take turns: the engine reads a whole request before it writes, and its standard error is a file.
    So neither can wait on a full pipe for the other. If Python is killed, the engine ends at its next read or write.
    """

    def __init__(self, launch: Launch) -> None:
        self._launch = launch
        self._started = False
        self._cleanup = contextlib.ExitStack()

    def __enter__(self) -> Engine:
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def start(self) -> None:
        """Raises if Node cannot run the engine, or if the engine refuses the options."""
        source = gzip.decompress(self._launch.compressed_source)
        self._log = self._cleanup.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        try:
            self._process = subprocess.Popen(
                [self._launch.node, "-e", LOADER, str(len(source))],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
            )
        except OSError as error:
            cause = f'cannot run "{self._launch.node}" on {socket.gethostname()}: {error.strerror}.'
            raise HexmillError("NODE_UNAVAILABLE", f"{cause} {NODE_REMEDY}") from None
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        self._cleanup.callback(self._stop)
        self._write([source])
        self._send({"options": self._launch.options}, [])
        self._receive()
        self._started = True

    def ask(self, header: Mapping[str, object], buffers: Sequence[pa.Buffer]) -> Iterator[Reply]:
        """Sends a request and gives its replies, which must all be taken before the next request."""
        if not self._started:
            self.start()
        self._send(header, buffers)
        while (reply := self._receive()).header["kind"] != "end":
            yield reply

    def _send(self, header: Mapping[str, object], buffers: Sequence[pa.Buffer]) -> None:
        text = json.dumps({**header, "sizes": [buffer.size for buffer in buffers]}).encode()
        self._write([struct.pack(FRAME_START, FRAME_MARK, len(text)), text, *buffers])

    def _write(self, chunks: Sequence[Any]) -> None:
        try:
            self._input.writelines(chunks)
            self._input.flush()
        except OSError:
            raise self._death() from None

    def _receive(self) -> Reply:
        start = self._read(struct.calcsize(FRAME_START))
        mark, length = struct.unpack(FRAME_START, start)
        if mark != FRAME_MARK:
            raise HexmillError(
                "NODE_UNAVAILABLE",
                f'"{self._launch.node}" on {socket.gethostname()} printed {start!r}... in place of the engine\'s '
                "reply. Give node= the path of Node itself, and check that NODE_OPTIONS loads nothing that prints.",
            )
        header = json.loads(self._read(length))
        if "message" in header:
            header["message"] = with_argument_names(header["message"])
        if header["kind"] == "failure":
            raise HexmillError(header["code"], header["message"])
        return Reply(header, [pa.py_buffer(self._read(size)) for size in header["sizes"]])

    def _read(self, size: int) -> bytes:
        data = self._output.read(size)
        if len(data) < size:
            raise self._death()
        return data

    def _death(self) -> HexmillError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=5)
        self._stop()
        status = self._process.returncode
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        self._log.seek(0)
        said = self._log.read(4000).decode(errors="replace").strip()
        cause = f'"{self._launch.node}" on {socket.gethostname()} {how}'
        if not self._started and status >= 0:
            return HexmillError("NODE_UNAVAILABLE", f"{cause} before the engine started. {NODE_REMEDY}\n{said}")
        remedy = " If memory ran out, raise spark.executor.memoryOverhead." if status < 0 else ""
        return HexmillError("WORKER_FAILED", f"{cause}.{remedy}\n{said}")

    def _stop(self) -> None:
        self._process.kill()
        self._output.close()
        # Closing flushes what a dead engine did not read.
        with contextlib.suppress(OSError):
            self._input.close()
        self._process.wait()
