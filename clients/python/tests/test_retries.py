import asyncio
import time

import httpx
import pytest

from undercroft import (
    ApiError,
    AsyncClient,
    Client,
    GameOver,
    QuotaExceeded,
    Retries,
    UndercroftError,
    Unreachable,
)

QUICK = Retries(attempts=5, first_pause=0.001)
WAIT = {"action": "wait"}


@pytest.fixture(params=["sync", "async"])
def act(request):
    def blocking(url):
        with Client(url, "key", retries=QUICK) as arena:
            return arena.act("g", WAIT)

    async def concurrent(url):
        async with AsyncClient(url, "key", retries=QUICK) as arena:
            return await arena.act("g", WAIT)

    return blocking if request.param == "sync" else lambda url: asyncio.run(concurrent(url))


def in_turn(*answers):
    remaining = iter(answers)
    return lambda request: next(remaining)


def test_every_attempt_of_a_call_carries_one_idempotency_key(serve, act):
    url, requests = serve(in_turn(None, (503, {}), (502, "<html>"), (200, {"n": 1}), (200, {})))
    assert act(url) == {"n": 1}
    act(url)
    keys = [request.headers["idempotency-key"] for request in requests]
    assert len(set(keys[:4])) == 1
    assert keys[4] != keys[0]
    assert [request.body for request in requests] == [WAIT] * 5


def test_retry_after_is_waited_out(serve, act):
    url, _ = serve(in_turn((429, {}, {"Retry-After": "0.3"}), (200, {})))
    started = time.monotonic()
    act(url)
    assert time.monotonic() - started >= 0.3


def test_a_quota_that_resets_tomorrow_is_raised_at_once(serve, act):
    url, requests = serve(in_turn((429, {"error": "100 games a day"}, {"Retry-After": "40000"})))
    with pytest.raises(QuotaExceeded, match="100 games a day") as raised:
        act(url)
    assert (raised.value.retry_after, len(requests)) == (40000, 1)


@pytest.mark.parametrize("status", [400, 401, 403, 404, 422])
def test_a_refusal_is_not_retried(serve, act, status):
    url, requests = serve(in_turn((status, {"error": "no"})))
    with pytest.raises(ApiError, match=f"{status}: no"):
        act(url)
    assert len(requests) == 1


def test_an_ended_game_gives_its_outcome(serve, act):
    url, _ = serve(in_turn((409, {"error": "ended", "outcome": {"status": "completed"}})))
    with pytest.raises(GameOver) as raised:
        act(url)
    assert raised.value.outcome == {"status": "completed"}


def test_attempts_are_bounded(serve, act):
    url, requests = serve(lambda request: None)
    with pytest.raises(Unreachable, match=url):
        act(url)
    assert len(requests) == QUICK.attempts


@pytest.mark.parametrize(
    ("header", "least", "most"),
    [("2", 2, 2), ("Wed, 21 Oct 2015 07:28:00 GMT", 0, 0), ("soon", 0.25, 0.5), ("nan", 0.25, 0.5)],
)
def test_forms_of_retry_after(header, least, most):
    assert least <= Retries().pause(1, httpx.Response(429, headers={"Retry-After": header})) <= most


@pytest.mark.parametrize("suffix", ["", "/", "/api/agent", "/api/agent/"])
def test_the_address_may_be_given_in_any_usual_form(serve, act, suffix):
    url, requests = serve(in_turn((200, {})))
    act(url + suffix)
    assert requests[0].path == "/api/agent/games/g/action"


def test_missing_settings_are_named(monkeypatch):
    monkeypatch.delenv("UNDERCROFT_API_KEY", raising=False)
    with pytest.raises(UndercroftError, match="UNDERCROFT_API_KEY"):
        Client()
    with pytest.raises(UndercroftError, match="http://"):
        Client("localhost:8080", "key")
