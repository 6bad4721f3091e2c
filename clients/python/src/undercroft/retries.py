"""When to send a request again."""

import math
import random
from dataclasses import dataclass
from datetime import datetime, timezone
from email.utils import parsedate_to_datetime

import httpx

_WORTH_RETRYING = frozenset({429, 500, 502, 503, 504})


@dataclass(frozen=True)
class Retries:
    """A request is sent at most `attempts` times; no pause is longer than `longest_pause` seconds.

    Every POST keeps one idempotency key across its attempts, so a retry never plays a turn twice.
    """

    attempts: int = 8
    first_pause: float = 0.5
    longest_pause: float = 60.0

    def pause(self, attempt: int, answer: httpx.Response | None) -> float | None:
        """Seconds to wait after this attempt (from 1), or None if there should be no other."""
        if attempt >= self.attempts:
            return None
        if answer is not None:
            if answer.status_code not in _WORTH_RETRYING:
                return None
            asked = retry_after(answer)
            if asked is not None:
                return asked if asked <= self.longest_pause else None
        backoff = min(self.longest_pause, self.first_pause * 2.0 ** min(attempt - 1, 30))
        return backoff * random.uniform(0.5, 1.0)


def retry_after(answer: httpx.Response) -> float | None:
    """The `Retry-After` header in seconds; proxies may send it as a date."""
    header = answer.headers.get("Retry-After", "")
    try:
        seconds = float(header)
    except ValueError:
        try:
            seconds = (parsedate_to_datetime(header) - datetime.now(timezone.utc)).total_seconds()
        except (TypeError, ValueError):
            return None
    return max(0.0, seconds) if math.isfinite(seconds) else None
