"""A progress bar on a terminal; elsewhere, a line now and then."""

import shutil
import sys
import threading
import time

from undercroft.eval.meter import Meter

_BAR = 20
_SECONDS_BETWEEN_LINES = 30
_SECONDS_BETWEEN_REPEATS = 60
_CLEAR_LINE = "\r\x1b[K"


class Progress:
    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._lock = threading.Lock()
        self._last_told: dict[str, float] = {}
        self._printed_at = time.monotonic()
        self._began: tuple[float, float] | None = None

    def notice(self, line: str) -> None:
        """Many games meet the same trouble at once, so a repeat is left out for a while."""
        trouble = line.partition("; trying again")[0]
        with self._lock:
            now = time.monotonic()
            if now >= self._last_told.get(trouble, 0.0):
                self._last_told[trouble] = now + _SECONDS_BETWEEN_REPEATS
                self._write(f"undercroft: {line}\n")

    def show(
        self, games: int, total: int, share: float, meter: Meter, priced: bool, last: bool
    ) -> None:
        """`share` is how much of the work is done, from 0 to 1."""
        now = time.monotonic()
        self._began = self._began or (now, share)
        if not (self._live or last or now >= self._printed_at + _SECONDS_BETWEEN_LINES):
            return
        self._printed_at = now
        filled = int(_BAR * share)
        parts = [f"{games}/{total} games", f"{meter.calls:,} calls", f"{meter.tokens:,} tokens"]
        parts += [f"cost {money(meter.cost)}"] * priced
        began_at, share_before = self._began
        if share > share_before and not last:
            left = (now - began_at) / (share - share_before) * (1 - share)
            parts.append(f"{_duration(left)} left")
        elif not last:
            parts.append("time left not known yet")
        line = ", ".join(parts)
        if self._live:
            room = shutil.get_terminal_size().columns - 1
            bar = f"[{'#' * filled:{_BAR}}] "
            line = bar + line if len(bar + line) <= room else line[:room]
        with self._lock:
            self._write(line if self._live and not last else line + "\n")

    def _write(self, text: str) -> None:
        sys.stderr.write(_CLEAR_LINE * self._live + text)
        sys.stderr.flush()


def money(cost: float) -> str:
    return f"{cost:,.2f}" if cost >= 1 else f"{cost:.4f}"


def _duration(seconds: float) -> str:
    minutes, seconds = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
