import asyncio
import json
import subprocess
import sys

import pytest
from conftest import lines

from undercroft import AsyncClient, Client


def blocking(url):
    with Client(url, "key") as arena:
        return arena.contest("c/1"), arena.standings("c")


async def concurrent(url):
    async with AsyncClient(url, "key") as arena:
        return await arena.contest("c/1"), await arena.standings("c")


@pytest.mark.parametrize("ask", [blocking, lambda url: asyncio.run(concurrent(url))])
def test_both_clients_ask_about_a_contest(serve, ask):
    url, _ = serve(lambda request: (200, {"path": request.path}))
    assert ask(url) == ({"path": "/api/agent/contests/c%2F1"}, {"path": "/api/contests/c"})


def test_results_have_no_seed_or_replay_until_a_run_after_the_close(
    evaluate, provider, mock_arena, tmp_path, capsys
):
    provider.trouble = lambda call: "empty" if call.number in (2, 8) else None
    flags = f"--model openai:mock --contest c --url {mock_arena.url} --max-calls 4 --parallel 1"
    assert evaluate(flags) == 0
    assert "After the contest has closed" in capsys.readouterr().out
    sealed = lines(tmp_path / "run/results.jsonl")
    assert [(line["seed"], line["replay"], line["misses"]) for line in sealed] == [
        (None, None, 1)
    ] * 2

    mock_arena.contest["status"] = "closed"
    assert evaluate(flags) == 0
    opened = lines(tmp_path / "run/results.jsonl")
    assert [line["seed"] for line in opened] == ["0", "1"]
    assert [line | {"seed": None, "replay": None} for line in opened] == sealed
    assert all((tmp_path / "run" / line["replay"]).exists() for line in opened)
    assert len(provider.calls) == 8


def test_a_close_during_the_run_keeps_what_was_played(evaluate, provider, mock_arena, tmp_path):
    provider.trouble = lambda call: mock_arena.contest.update(status="closed")
    flags = f"--model openai:mock --contest c --url {mock_arena.url} --max-calls 1 --parallel 1"
    assert evaluate(flags) == 0
    assert [line["seed"] for line in lines(tmp_path / "run/results.jsonl")] == ["0"]


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--model openai:mock", "--url"),
        ("--model openai:mock --url URL --track bare", "its own dungeons"),
        ("--model openai:mock --model ollama:mock --url URL", "one --model"),
        ("--model bot:explorer --url URL", "undercroft bot --contest"),
        ("--model openai:mock --url URL", "opens at noon"),
    ],
)
def test_a_mistake_is_named(evaluate, provider, mock_arena, capsys, flags, said):
    mock_arena.contest.update(status="scheduled", opensAt="noon")
    assert evaluate("--contest c " + flags.replace("URL", mock_arena.url)) == 2
    assert said in capsys.readouterr().err


def test_an_example_agent_resumes_its_open_game_and_plays_the_rest(provider, mock_arena):
    with Client(mock_arena.url) as arena:
        arena.create({"contest": "c", "modelId": "mock"})
    flags = f"--model mock --contest c --url {mock_arena.url} --max-calls 1".split()
    command = [sys.executable, "-m", "undercroft.agents.local", *flags]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert [json.loads(line)["gameId"] for line in printed.splitlines()] == mock_arena.dealt
    assert len(mock_arena.dealt) == 2
