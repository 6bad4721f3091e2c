import asyncio
import json
import subprocess

import pytest
from conftest import ROOT

from undercroft import ApiError, AsyncClient, GameOver, Headless, UndercroftError, async_play, play


@pytest.fixture(params=["headless", pytest.param("client", marks=pytest.mark.arena)])
def arena(request):
    return request.getfixturevalue(request.param)


def first_choice(view):
    return {"affordance": view.affordances[0]["id"]}


def test_a_game_is_played_to_its_end(arena):
    result = play(arena, first_choice, {"seed": 1})
    assert result.outcome["status"] == "completed"
    assert result.score > 0
    assert result.misses == 0
    assert result.calls < result.outcome["turns"]
    with pytest.raises(GameOver):
        arena.act(result.game_id, {"action": "wait"})


@pytest.mark.parametrize("failure", [ZeroDivisionError, KeyboardInterrupt])
def test_a_crash_abandons_the_game(arena, failure):
    started = []

    def crashing(view):
        raise failure

    with pytest.raises(failure):
        play(arena, crashing, {"seed": 1}, on_start=started.append)
    assert arena.observe(started[0]["gameId"])["outcome"]["reason"] == "disconnected"


def test_an_agent_that_cannot_be_read_is_told_so_and_stopped(arena):
    prompts = []

    def mumbling(view):
        prompts.append(view.text)
        return {"text": "hmm"}

    result = play(arena, mumbling, {"seed": 1}, format="prompt", max_misses=3)
    assert (result.calls, result.misses) == (3, 3)
    assert result.outcome == {
        "status": "abandoned",
        "reason": "disconnected",
        "floor": 1,
        "turns": 0,
    }
    assert prompts[1].startswith("Nothing was played: ")
    assert "\nexplore = " in prompts[1]


def test_an_open_game_is_continued(arena):
    game_id = arena.create({"seed": 1})["gameId"]
    arena.act(game_id, {"action": "wait"})
    assert arena.screenshot(game_id).startswith(b"\x89PNG")
    result = play(arena, lambda view: {"key": "."}, game_id, max_calls=2)
    assert result.outcome["turns"] == 3


def test_a_track_decides_the_guide_and_the_choices(arena):
    assert arena.metadata(track="bare")["guide"] != arena.metadata()["guide"]
    game_id = arena.create({"seed": 1, "track": "bare"})["gameId"]
    assert not any(choice.get("macro") for choice in arena.affordances(game_id))
    assert arena.send(game_id, {"affordance": "explore", "usage": {"seconds": 0.5}}).miss
    arena.abandon(game_id)


def test_a_mistake_names_its_cause(arena):
    with pytest.raises(ApiError, match="classic") as raised:
        arena.create({"ruleset": "chess"})
    assert raised.value.status == 400


def test_a_copy_goes_its_own_way(headless):
    original = headless.create({"seed": 2})["gameId"]
    copy = headless.copy(original)["gameId"]
    headless.act(copy, {"action": "wait"})
    assert (headless.scene(original)["turn"], headless.scene(copy)["turn"]) == (0, 1)


def test_headless_replays_verify(tmp_path):
    with Headless(replays=tmp_path) as games:
        result = play(games, first_choice, {"seed": 3})
    [replay] = tmp_path.iterdir()
    assert json.loads(replay.read_text())["score"] == result.score
    subprocess.run([ROOT / "undercroft", "verify", replay], check=True)


def test_a_missing_command_is_named(tmp_path):
    with pytest.raises(UndercroftError, match=r"cannot run .*nowhere"):
        Headless(tmp_path / "nowhere")


@pytest.mark.arena
def test_async_games_match_headless_ones(client, headless):
    async def thinking(view):
        return first_choice(view)

    async def both():
        async with AsyncClient() as arena:
            return await asyncio.gather(*(async_play(arena, thinking, {"seed": s}) for s in (4, 5)))

    for seed, served in zip((4, 5), asyncio.run(both()), strict=True):
        local = play(headless, first_choice, {"seed": seed})
        assert (served.outcome, served.score, served.calls) == (
            local.outcome,
            local.score,
            local.calls,
        )


@pytest.mark.arena
def test_cancelling_abandons_the_game(client):
    started = []

    async def cancelled():
        thinking = asyncio.Event()

        async def for_ever(view):
            thinking.set()
            await asyncio.Event().wait()

        async with AsyncClient() as arena:
            game = asyncio.create_task(async_play(arena, for_ever, on_start=started.append))
            await thinking.wait()
            game.cancel()
            await game

    with pytest.raises(asyncio.CancelledError):
        asyncio.run(cancelled())
    assert client.observe(started[0]["gameId"])["outcome"]["status"] == "abandoned"


@pytest.mark.arena
def test_fork_wait_quota_and_list(client):
    game_id = client.create({"seed": 6})["gameId"]
    before = client.scene(game_id)["hash"]
    assert client.wait(game_id, before, seconds=0)["changed"] is False
    client.act(game_id, {"action": "wait"})
    assert client.wait(game_id, before)["turn"] == 1
    fork = client.fork(game_id, turn=0)["gameId"]
    assert client.scene(fork)["hash"] == before
    assert {game_id, fork} <= set(client.quota()["openGames"])
    assert fork in [game["gameId"] for game in client.games("in_progress")["games"]]
    client.abandon(game_id)
    client.abandon(fork)
