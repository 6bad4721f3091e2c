"""What can go wrong, under one base class."""

from undercroft.shapes import Json, Outcome


class UndercroftError(Exception):
    """The base of every error of this package."""


class Unreachable(UndercroftError):
    """The server did not answer, or the headless process is gone."""


class ApiError(UndercroftError):
    """The arena refused a request. `body` is its whole answer."""

    def __init__(self, status: int, body: Json) -> None:
        super().__init__(status, body)
        self.status = status
        self.body = body

    def __str__(self) -> str:
        return f"{self.status}: {self.body.get('error', 'no reason given')}"


class GameOver(ApiError):
    """The game had already ended."""

    @property
    def outcome(self) -> Outcome:
        outcome: Outcome = self.body["outcome"]
        return outcome


class QuotaExceeded(ApiError):
    """A quota is used up for longer than the client was allowed to wait."""

    retry_after: float | None = None


def refusal(status: int, body: Json, retry_after: float | None = None) -> ApiError:
    """The most exact error for an answer."""
    if status == 409 and "outcome" in body:
        return GameOver(status, body)
    if status == 429:
        exceeded = QuotaExceeded(status, body)
        exceeded.retry_after = retry_after
        return exceeded
    return ApiError(status, body)
