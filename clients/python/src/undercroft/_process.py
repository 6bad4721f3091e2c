"""The `undercroft headless` child process and its two kinds of message."""

import contextlib
import io
import json
import os
import subprocess
import threading
from collections.abc import Iterator, Mapping
from typing import cast

from undercroft._command import find_command
from undercroft.errors import UndercroftError, Unreachable, refusal
from undercroft.shapes import Json

_BINARY = b"\x01"


class HeadlessProcess:
    """One request at a time: several threads take turns."""

    def __init__(self, command: str | os.PathLike[str] | None, options: list[str]) -> None:
        program = find_command(command)
        try:
            # Its own session keeps Ctrl-C from it; it exits when its input closes.
            self._child = subprocess.Popen(
                [program, "headless", *options],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,
            )
        except OSError as failure:
            raise UndercroftError(f"cannot run {program}: {failure.strerror}") from failure
        self._requests = cast(io.BufferedWriter, self._child.stdin)
        self._answers = cast(io.BufferedReader, self._child.stdout)
        self._lock = threading.Lock()
        self._stepping = False

    def ask(self, request: Mapping[str, object]) -> Json:
        line = json.dumps(request).encode() + b"\n"
        with self._lock, self._exchange(line):
            answer = self._answers.readline()
        return self._parsed(answer)

    def send_binary(self, payload: bytes) -> None:
        """Nothing else may be asked until `receive_binary` has the answer."""
        with self._lock, self._exchange(_BINARY + len(payload).to_bytes(4, "little") + payload):
            self._stepping = True

    def receive_binary(self) -> bytearray:
        if not self._stepping:
            raise UndercroftError("no step is under way: call step_async() first")
        self._stepping = False
        with self._lock, self._exchange(b""):
            marker = self._answers.read(1)
            if marker == _BINARY:
                length = self._answers.read(4)
                frame = bytearray(int.from_bytes(length, "little"))
                if len(length) == 4 and self._answers.readinto(frame) == len(frame):
                    return frame
                raise self._gone()
            refused = marker + self._answers.readline()
        raise UndercroftError(f"a binary request was answered with {self._parsed(refused)}")

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._requests.close()
        if self._stepping:
            # The process would complain that nobody reads its answer.
            self._stepping = False
            self._answers.read()
        self._answers.close()
        try:
            self._child.wait(timeout=10)
        except subprocess.TimeoutExpired:
            self._child.kill()
            self._child.wait()

    @contextlib.contextmanager
    def _exchange(self, request: bytes) -> Iterator[None]:
        if self._stepping:
            raise UndercroftError("a step is under way: call step_wait() first")
        try:
            self._requests.write(request)
            self._requests.flush()
            yield
        except (OSError, ValueError) as failure:
            raise self._gone() from failure
        except KeyboardInterrupt:
            # An unread answer would be taken for that of the next request.
            self.close()
            raise

    def _parsed(self, line: bytes) -> Json:
        if not line.endswith(b"\n"):
            raise self._gone()
        answer: Json = json.loads(line)
        if "error" in answer:
            raise refusal(answer["status"], answer)
        return answer

    def _gone(self) -> Unreachable:
        self.close()
        return Unreachable(f"`undercroft headless` has exited with code {self._child.returncode}")
