"""Files that survive a crash at any moment."""

import json
import os
import sys
import threading
from pathlib import Path
from typing import IO

from undercroft.errors import UndercroftError
from undercroft.shapes import Json


class Journal:
    """JSON Lines. A line is on the disk when `append` returns, and a torn last line is dropped."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        content = path.read_bytes() if path.exists() else b""
        *whole, torn = content.split(b"\n")
        self.lines = [self._parsed(number, line) for number, line in enumerate(whole, 1)]
        if torn:
            os.truncate(path, len(content) - len(torn))

    def append(self, line: Json) -> None:
        with self._lock:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("ab") as file:
                _write(file, _encoded(line))
            self.lines.append(line)

    def retract(self) -> None:
        """Takes the last line back."""
        self.lines.pop()
        self.rewrite()

    def rewrite(self) -> None:
        """Stores `lines` as they now are."""
        with self._lock:
            write_whole(self.path, b"".join(map(_encoded, self.lines)))

    def _parsed(self, number: int, line: bytes) -> Json:
        try:
            parsed = json.loads(line)
        except ValueError:
            parsed = None
        if not isinstance(parsed, dict):
            raise UndercroftError(f"line {number} of {self.path} is damaged")
        return parsed


def write_whole(path: Path, content: bytes) -> None:
    """A reader finds the old file or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{threading.get_ident()}.tmp")
    with draft.open("wb") as file:
        _write(file, content)
    draft.replace(path)


def lock(path: Path) -> IO[bytes]:
    """Held until the file is closed or its process ends, however it ends."""
    file = path.open("ab")
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        file.close()
        raise UndercroftError(f"another run is using {path.parent}") from None
    return file


def _encoded(line: Json) -> bytes:
    return json.dumps(line).encode() + b"\n"


def _write(file: IO[bytes], content: bytes) -> None:
    file.write(content)
    file.flush()
    os.fsync(file.fileno())
