"""The child processes that do the work, so that no fault and no interrupt can harm the interpreter."""

from __future__ import annotations

import atexit
import json
import os
import socket
import subprocess
import sysconfig
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ._errors import Error, LimitError

Message = dict[str, Any]

# Some hosts handle signals in C, and Python sees them only when a wait returns.
_POLL_SECONDS = 0.1


def command() -> str:
    """The binary that was installed with the package, unless JCERT_COMMAND names another."""
    # An installer puts it beside the package, or else in the prefix above lib/python3.x/site-packages.
    above = Path(__file__).resolve().parents
    folders = [above[level] / "bin" for level in (1, 4, 3) if level < len(above)]
    paths = [folder / "jcert" for folder in [*folders, Path(sysconfig.get_path("scripts"))]]
    return os.environ.get("JCERT_COMMAND") or str(next(filter(Path.is_file, paths), paths[-1]))


class _Child:
    def __init__(self) -> None:
        # Unlike a pipe, a socket can be written without the risk of SIGPIPE.
        self.socket, theirs = socket.socketpair()
        # A default timeout makes new sockets non-blocking, and the child must wait on its own.
        theirs.setblocking(True)
        try:
            self.process = subprocess.Popen(
                [command(), "serve"],
                stdin=theirs.fileno(),
                stdout=theirs.fileno(),
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
        except OSError as error:
            self.socket.close()
            raise Error(f"cannot start {command()}: {error}") from error
        finally:
            theirs.close()

    def exchange(self, message: bytes, time_limit: float | None) -> bytes:
        self.socket.settimeout(None)
        self.socket.sendall(message, socket.MSG_NOSIGNAL)
        self.socket.settimeout(_POLL_SECONDS)
        start, pieces = time.monotonic(), [b""]
        while not pieces[-1].endswith(b"\n"):
            try:
                pieces.append(self.socket.recv(1 << 16))
            except TimeoutError:
                if time_limit is not None and time.monotonic() - start > time_limit:
                    raise LimitError(f"the time limit of {time_limit} s ran out") from None
                continue
            if not pieces[-1]:
                raise ConnectionResetError
        return b"".join(pieces)

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        self.socket.close()


# A call takes a child from here and puts it back, so threads never share one.
_idle: list[_Child] = []
# Those of a parent that has forked. They are kept so that nothing here waits for them.
_inherited: list[_Child] = []


def _take() -> _Child:
    while True:
        try:
            child = _idle.pop()
        except IndexError:
            return _Child()
        if child.process.poll() is None:
            return child
        child.stop()


def ask(requests: Sequence[Message], time_limit: float | None = None) -> list[Message]:
    """One reply for each request. They are worked on side by side."""
    message, child = json.dumps(requests).encode(), _take()
    try:
        replies: list[Message] = json.loads(child.exchange(message, time_limit))
    except BaseException as error:
        child.stop()
        if isinstance(error, ConnectionError):
            raise Error("jcert's process ended without an answer, perhaps out of memory") from None
        raise
    _idle.append(child)
    return replies


@atexit.register
def _stop_all() -> None:
    while _idle:
        _idle.pop().stop()


def _disown_all() -> None:
    for child in _idle:
        child.socket.close()
    _inherited.extend(_idle)
    _idle.clear()


os.register_at_fork(after_in_child=_disown_all)
