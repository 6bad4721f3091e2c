"""What the sync and the async client share: settings, requests, and reading an answer."""

import os
import time
import uuid
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import quote

import httpx

from undercroft.errors import UndercroftError, Unreachable, refusal
from undercroft.retries import retry_after

DEFAULT_URL = "http://127.0.0.1:8080"


def settings(url: str | None, key: str | None, timeout: float) -> dict[str, Any]:
    """Arguments for an httpx client. The address may or may not end in `/api/agent`."""
    address = (url or os.environ.get("UNDERCROFT_URL") or DEFAULT_URL).strip().rstrip("/")
    if not address.lower().startswith(("http://", "https://")):
        raise UndercroftError(f"the arena's address must start with http:// or https://: {address}")
    secret = (key or os.environ.get("UNDERCROFT_API_KEY", "")).strip()
    if not secret:
        raise UndercroftError("no key: pass key= or set UNDERCROFT_API_KEY")
    return {
        "base_url": address.removesuffix("/api/agent") + "/api/agent",
        "headers": {"Authorization": f"Bearer {secret}", "User-Agent": "undercroft-python"},
        "timeout": timeout,
    }


@dataclass(frozen=True)
class Call:
    """One request, the same on every attempt. It is a POST if it has a body.

    Its path is under `/api/agent`, or under `/api` if it is `public`.
    """

    path: str
    query: Mapping[str, str | int | float | None] = field(default_factory=dict)
    body: Mapping[str, object] | None = None
    extra_seconds: float = 0.0
    idempotency_key: str = field(default_factory=lambda: str(uuid.uuid4()))
    public: bool = False

    def keyed(self, idempotency_key: str | None) -> "Call":
        return replace(self, idempotency_key=idempotency_key) if idempotency_key else self

    def request(self, http: httpx.Client | httpx.AsyncClient) -> httpx.Request:
        posting = self.body is not None
        root = str(http.base_url).removesuffix("/agent/") if self.public else ""
        return http.build_request(
            "POST" if posting else "GET",
            root + self.path,
            params={name: value for name, value in self.query.items() if value is not None},
            json=self.body,
            headers={"Idempotency-Key": self.idempotency_key} if posting else None,
            timeout=(http.timeout.read or 0.0) + self.extra_seconds,
        )


def game_path(game_id: str, rest: str = "") -> str:
    return f"/games/{quote(game_id, safe='')}{rest}"


def exam_path(exam_id: str, rest: str = "") -> str:
    return f"/exams/{quote(exam_id, safe='')}{rest}"


def contest_path(contest_id: str) -> str:
    return f"/contests/{quote(contest_id, safe='')}"


class ReviewWait:
    """Polling for a review, which the arena makes in the background."""

    def __init__(self, game_id: str, format: str, seconds: float) -> None:
        self.call = Call(game_path(game_id, "/review"), {"format": format}, public=True)
        self._seconds = seconds
        self._deadline = time.monotonic() + seconds

    def pause(self, answer: httpx.Response) -> float | None:
        """Seconds until the next look, or None if this answer is the review."""
        if answer.status_code != httpx.codes.ACCEPTED:
            return None
        left = self._deadline - time.monotonic()
        if left <= 0:
            raise UndercroftError(
                f"the review is not ready after {self._seconds:g} seconds; ask again later"
            )
        return min(left, retry_after(answer) or 1.0)


def accepted(answer: httpx.Response) -> httpx.Response:
    """The answer, unless it is an error."""
    if answer.is_success:
        return answer
    try:
        body = answer.json()
    except ValueError:
        body = None
    if not isinstance(body, dict):
        body = {"error": answer.text[:200] or answer.reason_phrase}
    raise refusal(answer.status_code, body, retry_after(answer))


def unreachable(request: httpx.Request, failure: httpx.TransportError) -> Unreachable:
    return Unreachable(f"no answer from {request.url}: {failure!r}; is `undercroft up` running?")
