"""One job's socket. packages/workers/src/serve/frames.ts describes what crosses it."""

from __future__ import annotations

import contextlib
import json
import os
import socket
import struct
import time
import weakref
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import pyarrow as pa

from ._engine import MARK, MARKED_NUMBER, MARKED_NUMBER_BYTES, STOP_SECONDS, Engine
from ._errors import HexmillError
from ._messages import with_argument_names

# Anything with the buffer protocol. A list of them goes as one buffer.
Parts = Sequence[Any]
JOINED_BYTES = 1 << 16


class Piece(NamedTuple):
    """Some bytes of a source."""

    parts: Parts
    is_last: bool


class Reply(NamedTuple):
    header: dict[str, Any]
    buffers: list[pa.Buffer]

    @property
    def kind(self) -> str:
        return str(self.header["kind"])


class Connection:
    """Closing or dropping it cancels the job. One thread uses it at a time."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._socket = engine.connect()
        self._owner = os.getpid()
        self._streams: dict[str, Iterator[Piece]] = {}
        self._paths: list[str] = []
        self._finalizer = weakref.finalize(self, hang_up, self._owner, self._socket)

    @property
    def is_usable(self) -> bool:
        return self._owner == os.getpid() and self._finalizer.alive and self._engine.is_alive

    def request(
        self,
        verb: str,
        options: Mapping[str, object],
        sources: Mapping[str, list[str] | Iterator[Piece]],
        output: str | None = None,
    ) -> None:
        """Starts the job. A source is paths, or pieces: a lone one goes at once, and others as they are asked for."""
        described: dict[str, object] = {}
        buffers: list[Parts] = []
        self._paths += [output] if output else []
        for name, source in sources.items():
            if isinstance(source, list):
                described[name] = {"paths": source}
                self._paths += source
                continue
            first = next(source)
            described[name] = {"buffer": len(buffers), "continues": not first.is_last}
            buffers.append(first.parts)
            self._streams[name] = source
        self.send({"verb": verb, "options": options, "sources": described, "output": output}, buffers)

    def send(self, header: Mapping[str, object], buffers: Sequence[Parts] = ()) -> None:
        self._check_owner()
        sizes = [sum(memoryview(part).nbytes for part in parts) for parts in buffers]
        text = json.dumps({**header, "sizes": sizes}).encode()
        chunks = [struct.pack(MARKED_NUMBER, MARK, len(text)) + text, *(part for parts in buffers for part in parts)]
        # If the engine has hung up, what it last said tells why, and the next `receive` finds that.
        with contextlib.suppress(ConnectionError):
            for chunk in [b"".join(chunks)] if sum(sizes) < JOINED_BYTES else chunks:
                self._socket.sendall(chunk)

    def receive(self) -> Reply:
        """The next reply that is not a request for more of a source. Raises the job's failure."""
        self._check_owner()
        while True:
            _, length = struct.unpack(MARKED_NUMBER, self._read(bytearray(MARKED_NUMBER_BYTES)))
            header = json.loads(self._read(bytearray(length)))
            reply = Reply(header, [self._read(pa.allocate_buffer(size)) for size in header["sizes"]])
            if "message" in header:
                header["message"] = with_argument_names(header["message"], self._paths)
            if reply.kind == "failure":
                raise HexmillError(header["code"], header["message"])
            if reply.kind != "want":
                return reply
            piece = next(self._streams[header["source"]], None)
            self.send({"to": header["source"]}, [piece.parts] if piece else [])

    def close(self) -> None:
        self._finalizer()
        self._streams.clear()

    def cancel(self) -> None:
        """Closes, once the engine has removed whatever the job had begun to write."""
        deadline = time.monotonic() + STOP_SECONDS
        try:
            with contextlib.suppress(OSError):
                self._socket.shutdown(socket.SHUT_WR)
                self._socket.settimeout(STOP_SECONDS)
                while self._socket.recv(JOINED_BYTES) and time.monotonic() < deadline:
                    pass
        finally:
            self.close()

    def _read(self, target: Any) -> Any:
        rest = memoryview(target)
        while rest.nbytes:
            try:
                count = self._socket.recv_into(rest, 0, socket.MSG_WAITALL)
            except ConnectionError:
                count = 0
            if count == 0:
                raise self._engine.death()
            rest = rest[count:]
        return target

    def _check_owner(self) -> None:
        if self._owner != os.getpid():
            problem = "This result was being read when the process forked, and the rest of it goes to the parent."
            raise HexmillError("INVALID_ARGUMENT", f"{problem} Call the function again in this process.")


def hang_up(owner: int, channel: socket.socket) -> None:
    # Closing alone would leave the job running while a fork has a copy of the socket.
    if os.getpid() == owner:
        with contextlib.suppress(OSError):
            channel.shutdown(socket.SHUT_RDWR)
    channel.close()
