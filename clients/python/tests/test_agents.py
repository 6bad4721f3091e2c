"""The example agents, with each provider's own library, against a local imitation of its API."""

import contextlib
import importlib
import json
import os
import re
import subprocess
import sys

import openai
import pytest
from mock_provider import KEY

from undercroft import Client, play
from undercroft.agents import ModelAgent, Reply, openai_api, runner

BUSY = object()
TROUBLE = [
    BUSY,
    'Nothing is near.\n```json\n{"action": "wait"}\n```',
    'I choose {"affordance": "expl',
    "",
    BUSY,
    'I could go north, but {"action":"fly"}',
]


def anthropic_answer(text, thinking=None):
    thought = [{"type": "thinking", "thinking": thinking, "signature": ""}] if thinking else []
    return {
        "id": "msg",
        "type": "message",
        "role": "assistant",
        "model": "mock",
        "content": thought + ([{"type": "text", "text": text}] if text else []),
        "stop_reason": "end_turn",
        "usage": {"input_tokens": 60, "cache_read_input_tokens": 40, "output_tokens": 7},
    }


def openai_answer(text, thinking=None):
    message = {"role": "assistant", "content": text or None, "reasoning_content": thinking}
    return {
        "id": "chat",
        "object": "chat.completion",
        "created": 0,
        "model": "mock",
        "choices": [{"index": 0, "finish_reason": "stop", "message": message}],
        "usage": {"prompt_tokens": 100, "completion_tokens": 7, "total_tokens": 107},
    }


def ollama_answer(text, thinking=None):
    message = {"role": "assistant", "content": text, "thinking": thinking}
    return {"model": "mock", "message": message, "prompt_eval_count": 100, "eval_count": 7}


PROVIDERS = {
    "anthropic_api": ("/v1/messages", anthropic_answer),
    "openai_api": ("/chat/completions", openai_answer),
    "local": ("/api/chat", ollama_answer),
}


def troubled_provider(module):
    """Answers with each kind of trouble, then always with the first choice."""
    path, wrap = PROVIDERS[module]
    script = iter(TROUBLE)

    def answer(request):
        messages = request.body["messages"]
        if request.path != path or not all(message["content"] for message in messages):
            return 400, {"error": "wrong path or empty message"}
        first = re.search(r"Choices:\n(\S+)", messages[-1]["content"])[1]
        reply = next(script, json.dumps({"affordance": first}))
        if reply is BUSY:
            return 429, {"error": "slow down"}, {"Retry-After": "0.01"}
        return 200, wrap(reply)

    return answer


def run(module, url, *options):
    return subprocess.run(
        [
            sys.executable,
            "-m",
            f"undercroft.agents.{module}",
            "--model",
            "mock",
            "--base-url",
            url,
            *options,
        ],
        env=os.environ | {"ANTHROPIC_API_KEY": "test", "OPENAI_API_KEY": "test"},
        capture_output=True,
        text=True,
        timeout=120,
    )


@pytest.mark.parametrize("module", PROVIDERS)
def test_a_whole_game_is_played_through_trouble(serve, module):
    url, requests = serve(troubled_provider(module))
    finished = run(module, url, "--headless", "--seed", "1")
    assert finished.returncode == 0, finished.stderr
    report = json.loads(finished.stdout)
    assert report["outcome"]["status"] == "completed"
    assert report["misses"] == 3
    assert report["calls"] == len(requests) - 2 > 20
    assert report["inputTokens"] == 100 * report["calls"]
    assert report["outputTokens"] == 7 * report["calls"]
    assert report["seconds"] > 0
    assert max(len(request.body["messages"]) for request in requests) <= 10
    assert "cut off" in requests[3].body["messages"][-1]["content"]


def calls_of(headless, model):
    """The record of a game of one call."""
    agent = ModelAgent(model, "The guide.")
    result = play(headless, agent, {"seed": 1}, format="prompt", max_calls=1)
    return headless.replay(result.game_id)["calls"]


@pytest.mark.parametrize("module", PROVIDERS)
def test_thinking_and_usage_are_recorded_and_choose_nothing(serve, headless, monkeypatch, module):
    monkeypatch.setenv("ANTHROPIC_API_KEY", "test")
    monkeypatch.setenv("OPENAI_API_KEY", "test")
    _, wrap = PROVIDERS[module]
    url, _ = serve(lambda request: (200, wrap("Action: wait", "Action: explore")))
    model = importlib.import_module(f"undercroft.agents.{module}").connect("mock", url)
    [call] = calls_of(headless, model)
    assert call["text"] == "<think>Action: explore</think>\nAction: wait"
    assert call["choice"] == "wait"
    assert call["usage"].pop("seconds") > 0
    assert call["usage"] == {"inputTokens": 100, "outputTokens": 7}


def test_thinking_with_no_answer_is_a_miss_and_unknown_tokens_are_not_zero(headless):
    [call] = calls_of(headless, lambda system, messages: Reply("", 0, 0, "Action: wait"))
    assert call["stop"] == "miss"
    assert "while thinking" in call["stoppedBecause"]
    assert list(call["usage"]) == ["seconds"]


def test_the_longest_thinking_leaves_room_for_the_answer(headless):
    [call] = calls_of(headless, lambda system, messages: Reply("wait", 1, 1, "🤔" * 300_000))
    assert call["choice"] == "wait"


def test_the_guide_and_the_choices_are_those_of_the_track(serve, headless):
    url, requests = serve(lambda request: (200, ollama_answer("wait")))
    finished = run("local", url, "--headless", "--track", "bare", "--max-calls", "1")
    assert finished.returncode == 0, finished.stderr
    guide, scene = (message["content"] for message in requests[0].body["messages"])
    assert guide.startswith(headless.metadata("classic", "bare")["guide"])
    assert "explore" not in scene.partition("Choices:")[2]


def test_a_limit_that_cuts_every_reply_off_is_named_and_fails(
    provider, headless, monkeypatch, capsys
):
    provider.trouble = lambda call: "cut-off"
    monkeypatch.setattr(runner, "Headless", lambda: contextlib.nullcontext(headless))
    assert run_here(monkeypatch, provider.url, "--headless", "--max-tokens", "50") == 2
    said = capsys.readouterr()
    assert "3 replies in a row were cut off at 50 tokens: raise --max-tokens" in said.err
    assert not said.out


def run_here(monkeypatch, url, *options):
    monkeypatch.setattr(sys, "argv", ["agent", "--model", "mock", "--base-url", url, *options])
    return runner.run(openai_api.connect, (openai.OpenAIError,))


def test_a_providers_failure_leaves_the_game_open_to_be_continued(
    provider, any_arena, monkeypatch, capsys
):
    provider.trouble = lambda call: "wrong-key" if call.number == 2 else None
    assert run_here(monkeypatch, provider.url, "--seed", "1", "--url", any_arena.url) == 2
    _, failure, advice = capsys.readouterr().err.splitlines()
    assert "Incorrect API key" in failure
    assert KEY not in failure
    game_id = advice.rpartition("--game ")[2]
    with Client(any_arena.url) as arena:
        turn = arena.scene(game_id)["turn"]
        assert arena.scene(game_id)["outcome"]["status"] == "in_progress"
    again = ["--game", game_id, "--max-calls", "1", "--url", any_arena.url]
    assert run_here(monkeypatch, provider.url, *again) == 0
    report = json.loads(capsys.readouterr().out)
    assert report["gameId"] == game_id
    assert report["outcome"]["turns"] > turn > 0
