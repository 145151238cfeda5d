"""The Node process that does the work. It ends when it is stopped or dropped, and with Python, however that ends."""

from __future__ import annotations

import contextlib
import json
import os
import secrets
import shutil
import socket
import struct
import subprocess
import tempfile
import weakref
from collections.abc import Sequence
from typing import IO, NamedTuple

from ._errors import HexmillError

MARK = b"hxml"
MARKED_NUMBER = "<4sI"
MARKED_NUMBER_BYTES = struct.calcsize(MARKED_NUMBER)
# macOS has the least room for the path of a socket.
LONGEST_SOCKET_PATH = 100
# A little longer than the engine gives its jobs to remove their unfinished files.
STOP_SECONDS = 5
LOG_BYTES = 4000
PATH_VARIABLES = (
    "AWS_CONFIG_FILE",
    "AWS_SHARED_CREDENTIALS_FILE",
    "AWS_WEB_IDENTITY_TOKEN_FILE",
    "AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE",
    "TMPDIR",
    "TMP",
    "TEMP",
)


class Program(NamedTuple):
    """How to start an engine, and what to advise if it cannot start or is killed."""

    node: str
    arguments: Sequence[str]
    standard_input: bytes
    if_unavailable: str
    if_killed: str


class Engine:
    """Listens on a socket in a private folder or, where that cannot be, on loopback. A token guards either."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._token = secrets.token_hex(16)
        self._is_listening = False
        with contextlib.ExitStack() as cleanup:
            self._path = socket_path(cleanup)
            # A file, since a pipe that nobody reads would fill and stall the engine.
            self._log = cleanup.enter_context(tempfile.TemporaryFile())
            self._process = self._spawn()
            cleanup.callback(end, self._process)
            self._port = self._await_port()
            self._is_listening = True
            self._finalizer = weakref.finalize(self, close_in_owner, os.getpid(), cleanup.pop_all())

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def stop(self) -> None:
        self._finalizer()

    def connect(self) -> socket.socket:
        channel = socket.socket(socket.AF_UNIX if self._path else socket.AF_INET)
        try:
            # A job takes as long as it takes, whatever `socket.setdefaulttimeout` was told.
            channel.settimeout(None)
            channel.connect(self._path or ("127.0.0.1", self._port))
            if not self._path:
                channel.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            channel.sendall(self._token.encode())
        except OSError:
            channel.close()
            raise self.death() from None
        return channel

    def death(self) -> HexmillError:
        """The error for an engine that has stopped answering, which is then sure to be gone."""
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(STOP_SECONDS)
        self._process.kill()
        status = self._process.wait()
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        cause = f'"{self._program.node}" on {socket.gethostname()} {how}'
        said = text_of(self._log)
        if not self._is_listening and status >= 0:
            remedy = self._program.if_unavailable
            return HexmillError("NODE_UNAVAILABLE", f"{cause} before the engine started. {remedy}{said}")
        remedy = f" {self._program.if_killed}" if status < 0 else ""
        return HexmillError("WORKER_FAILED", f"{cause}.{remedy}{said}")

    def _spawn(self) -> subprocess.Popen[bytes]:
        node = self._program.node
        try:
            return subprocess.Popen(
                [node, *self._program.arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env={
                    **os.environ,
                    **whole_settings(),
                    "HEXMILL_ENGINE": json.dumps({"token": self._token, "path": self._path}),
                },
                # Ctrl-C at the terminal is for Python, which then cancels only the job that it was waiting for.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            cause = f'cannot run "{node}" on {socket.gethostname()}: {error.strerror}.'
            raise HexmillError("NODE_UNAVAILABLE", f"{cause} {self._program.if_unavailable}") from None

    def _await_port(self) -> int:
        assert self._process.stdin and self._process.stdout
        with contextlib.suppress(OSError):
            self._process.stdin.write(self._program.standard_input)
            self._process.stdin.flush()
        greeting = self._process.stdout.read(MARKED_NUMBER_BYTES)
        if len(greeting) < MARKED_NUMBER_BYTES:
            raise self.death()
        mark, port = struct.unpack(MARKED_NUMBER, greeting)
        if mark != MARK:
            raise HexmillError(
                "NODE_UNAVAILABLE",
                f'"{self._program.node}" on {socket.gethostname()} printed {greeting!r}... in place of the engine\'s '
                "reply. Check that it is Node itself, and that NODE_OPTIONS loads nothing that prints.",
            )
        return int(port)


def whole_settings() -> dict[str, str]:
    """The variables that name a path from Python's working folder, which is not the engine's."""
    paths = {name: os.path.expanduser(value) for name in PATH_VARIABLES if (value := os.environ.get(name))}
    try:
        return {name: os.path.abspath(path) for name, path in paths.items()}
    except FileNotFoundError:
        return paths


def socket_path(cleanup: contextlib.ExitStack) -> str | None:
    if not hasattr(socket, "AF_UNIX") or os.name == "nt":
        return None
    if len(os.fsencode(os.path.join(tempfile.gettempdir(), "hexmill-12345678", "engine"))) > LONGEST_SOCKET_PATH:
        return None
    folder = tempfile.mkdtemp(prefix="hexmill-")
    cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
    return os.path.join(folder, "engine")


def close_in_owner(owner: int, cleanup: contextlib.ExitStack) -> None:
    """A fork has a copy of the engine's object, but the process is not its own to end."""
    if os.getpid() == owner:
        cleanup.close()


def end(process: subprocess.Popen[bytes]) -> None:
    assert process.stdin and process.stdout
    # Closing the pipe would not be enough, since a fork may hold it open.
    with contextlib.suppress(OSError), process.stdin:
        process.stdin.write(b"\n")
    try:
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(STOP_SECONDS)
    finally:
        process.kill()
        process.wait()
        process.stdout.close()


def text_of(log: IO[bytes]) -> str:
    log.seek(0)
    said = log.read(LOG_BYTES).decode(errors="replace").strip()
    return f"\n{said}" if said else ""
