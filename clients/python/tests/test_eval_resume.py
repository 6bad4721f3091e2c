"""Nothing paid for is lost: kills, Ctrl-C, outages, caps and an arena's clock."""

import multiprocessing
import os
import random
import shlex
import signal
import sys
import threading
from collections import Counter

import pytest
from conftest import lines
from mock_provider import MODELS, TOKENS_A_CALL

from undercroft.eval import main

THREE = " ".join(f"--model {model}" for model in MODELS)
PARALLEL = 4
KILL_SEED = 18


def sorted_results(folder):
    return sorted((folder / "results.jsonl").read_text().splitlines())


def recorded_calls(folder):
    return [call for file in sorted(folder.glob("calls/*/*.jsonl")) for call in lines(file)]


def command_in_child(arguments, environment):
    # Its engine lives for seconds, so compiling it well would only cost time.
    os.environ.update(environment, JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1")
    sys.exit(main(arguments))


def child(flags, out):
    """Forked from a server that has imported the libraries, which is most of a start's cost."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["anthropic", "openai", "ollama", "pytest", "undercroft.eval"])
    arguments = [*shlex.split(flags), "--out", str(out), "--no-report"]
    return context.Process(target=command_in_child, args=(arguments, dict(os.environ)))


def test_three_kills_change_no_result_and_repeat_only_the_calls_in_flight(
    provider, evaluate, tmp_path
):
    flags = f"{THREE} --games 10 --max-calls 4 --parallel {PARALLEL} --base-url {provider.url}"

    def of_the_model(call):
        return {0: "cut-off", 1: "refusal", 2: "empty"}.get(call.digest % 13)

    provider.trouble = of_the_model
    assert evaluate(flags, "calm") == 0
    needed = Counter(call.digest for call in provider.answered)
    assert needed.total() == 120
    provider.answered.clear()

    moments = sorted(random.Random(KILL_SEED).sample(range(5, 110), 3))
    running = None

    def with_kills(call):
        if moments and len(provider.answered) >= moments[0] and running.is_alive():
            running.kill()
        return {0: "429", 1: "500"}.get(call.number % 29) or of_the_model(call)

    provider.trouble = with_kills
    while moments:
        running = child(flags, tmp_path / "run")
        running.start()
        running.join(120)
        assert running.exitcode == -signal.SIGKILL, moments
        moments.pop(0)
    assert evaluate(flags) == 0

    assert sorted_results(tmp_path / "run") == sorted_results(tmp_path / "calm")
    results = lines(tmp_path / "run/results.jsonl")
    assert len(results) == 30
    assert all(sum(line[name] for line in results) for name in ("cutOff", "refusals", "misses"))
    paid = Counter(call.digest for call in provider.answered)
    assert paid.keys() == needed.keys()
    assert paid.total() <= needed.total() + 3 * PARALLEL
    assert len(recorded_calls(tmp_path / "run")) == needed.total()


def test_ctrl_c_keeps_the_call_in_flight(provider, evaluate, tmp_path, monkeypatch):
    flags = f"--model openai:mock --games 1 --max-calls 4 --base-url {provider.url}"
    waiting = threading.Event()
    monkeypatch.setattr("undercroft.eval.progress.Progress.notice", lambda *said: waiting.set())

    def interrupt(call):
        if call.number == 2:
            os.kill(os.getpid(), signal.SIGINT)
            assert waiting.wait(30)

    provider.trouble = interrupt
    assert evaluate(flags) == 130
    assert len(recorded_calls(tmp_path / "run")) == 2
    assert evaluate(flags) == 0
    assert len(provider.calls) == 4


def test_a_line_torn_by_a_crash_is_dropped(provider, evaluate, tmp_path):
    flags = f"--model ollama:mock --games 2 --max-calls 3 --parallel 1 --base-url {provider.url}"
    assert evaluate(flags, "calm") == 0
    assert evaluate(f"{flags} --max-total-tokens {4 * TOKENS_A_CALL}") == 0
    for name in ("results.jsonl", "calls/ollama-mock/game-002.jsonl"):
        with (tmp_path / "run" / name).open("a") as file:
            file.write('{"model": "olla')
    assert evaluate(flags) == 0
    assert sorted_results(tmp_path / "run") == sorted_results(tmp_path / "calm")


@pytest.mark.parametrize(("trouble", "status"), [("no-credit", 1), ("hang", 1), ("wrong-key", 2)])
def test_a_providers_failure_stops_only_its_model_and_is_not_counted(
    provider, evaluate, tmp_path, capsys, trouble, status
):
    flags = (
        f"--model openai:mock --model bot:first --games 2 --max-calls 3 --base-url {provider.url}"
    )
    provider.trouble = lambda call: trouble if call.number > 2 else None
    impatient = "--timeout 0.5 --retries 0" if trouble == "hang" else ""
    assert evaluate(f"{flags} {impatient}") == status
    assert "run the same command" in capsys.readouterr().err
    assert [line["model"] for line in lines(tmp_path / "run/results.jsonl")] == ["bot:first"] * 2

    provider.trouble = lambda call: None
    assert evaluate(flags) == 0
    results = lines(tmp_path / "run/results.jsonl")
    assert [(line["calls"], line["misses"]) for line in results] == [(3, 0)] * 4
    assert len(provider.answered) == 6 or trouble == "hang"


@pytest.mark.parametrize(
    "cap", [f"--max-total-tokens {5 * TOKENS_A_CALL}", f"--max-cost {5 * TOKENS_A_CALL}"]
)
def test_a_cap_is_overshot_only_by_the_calls_in_flight(provider, evaluate, tmp_path, capsys, cap):
    flags = f"--model anthropic:mock --games 6 --max-calls 3 --parallel {PARALLEL}"
    flags += f" --price 1e6,1e6 --base-url {provider.url}"
    assert evaluate(f"{flags} {cap}") == 0
    assert f"stopped at {cap.split()[0]}" in capsys.readouterr().err
    paid = len(provider.calls)
    assert 5 <= paid < 5 + PARALLEL
    assert len(recorded_calls(tmp_path / "run")) == paid

    assert evaluate(f"{flags} {cap}") == 0
    assert len(provider.calls) == paid
    assert evaluate(flags) == 0
    assert len(provider.calls) == 18


def test_a_price_given_late_counts_the_recorded_tokens(provider, evaluate, tmp_path):
    flags = f"--model ollama:mock --games 2 --max-calls 2 --parallel 1 --base-url {provider.url}"
    assert evaluate(f"{flags} --max-total-tokens {3 * TOKENS_A_CALL}") == 0
    flags += " --price 1e6,1e6"
    assert evaluate(f"{flags} --max-cost {3 * TOKENS_A_CALL}") == 0
    assert len(provider.calls) == 3
    assert evaluate(flags) == 0
    results = lines(tmp_path / "run/results.jsonl")
    assert [line["cost"] for line in results] == [2 * TOKENS_A_CALL] * 2


def test_attempts_that_time_out_count_against_a_cap(provider, evaluate, tmp_path, capsys):
    provider.trouble = lambda call: "hang"
    flags = f"--model ollama:mock --games 1 --timeout 0.2 --base-url {provider.url}"
    for _ in range(2):
        assert evaluate(f"{flags} --max-tokens 100000 --max-total-tokens 100000") == 0
        assert "stopped at --max-total-tokens" in capsys.readouterr().err
    [charged] = lines(tmp_path / "run/timeouts.jsonl")
    assert charged["inputTokens"] > 0
    assert len(provider.calls) <= 1


def test_an_exam_goes_on_from_the_same_call(provider, evaluate, tmp_path):
    flags = f"--model ollama:mock --max-calls 2 --base-url {provider.url} --max-total-tokens "
    assert evaluate(flags + str(11 * TOKENS_A_CALL), "calm") == 0
    for calls in (3, 6, 11):
        assert evaluate(flags + str(calls * TOKENS_A_CALL)) == 0
    assert sorted_results(tmp_path / "run") == sorted_results(tmp_path / "calm")
    assert [call.digest for call in provider.calls[:11]] == [
        call.digest for call in provider.calls[11:]
    ]
    results = lines(tmp_path / "run/results.jsonl")
    assert [line["exam"]["number"] for line in results] == [1, 2, 3, 4, 5]
    assert {(line["ruleset"], line["track"]) for line in results} == {("trials@1", "bare")}


@pytest.mark.parametrize("kind", ["--games 2", "--exam"])
def test_an_arenas_game_goes_on_from_the_same_turn(provider, any_arena, evaluate, tmp_path, kind):
    flags = f"--model ollama:mock {kind} --max-calls 2 --parallel 1 --url {any_arena.url}"
    flags += f" --base-url {provider.url} --max-total-tokens "
    for calls in (1, 3, 4):
        assert evaluate(flags + str(calls * TOKENS_A_CALL)) == 0
    assert len(provider.calls) == 4
    results = lines(tmp_path / "run/results.jsonl")
    # A real arena's trials are secret, and one may be won or lost before the limit on calls.
    assert len(results) >= 2
    assert len(recorded_calls(tmp_path / "run")) == 4
    for line in results:
        assert line["calls"] == len(lines(tmp_path / "run" / line["transcript"])) <= 2
        given_up = line["outcome"].get("reason") == "disconnected"
        assert line["flags"] == ["call-limit"] * given_up
    assert all(line["link"].endswith(line["gameId"]) and line["seed"] for line in results)


@pytest.mark.parametrize("route", ["/games", "/input"])
def test_a_request_whose_answer_was_lost_is_not_played_twice(
    provider, mock_arena, evaluate, tmp_path, route
):
    flags = f"--model ollama:mock --games 1 --max-calls 3 --url {mock_arena.url}"
    mock_arena.lose_answer = lambda path: path.endswith(route)
    assert evaluate(f"{flags} --base-url {provider.url}") != 0
    mock_arena.lose_answer = lambda path: False
    assert evaluate(f"{flags} --base-url {provider.url}") == 0
    [result] = lines(tmp_path / "run/results.jsonl")
    assert result["calls"] == len(provider.calls) == 3
    assert not mock_arena.open


def test_a_game_that_timed_out_is_flagged_and_the_quota_is_kept(
    provider, mock_arena, evaluate, tmp_path, capsys
):
    mock_arena.concurrent = 1
    flags = f"--model ollama:mock --games 3 --max-calls 2 --url {mock_arena.url}"
    flags += f" --base-url {provider.url}"
    assert evaluate(f"{flags} --max-total-tokens 1") == 0
    [left_open] = mock_arena.open
    mock_arena.time_out(left_open)
    assert evaluate(flags) == 0
    results = lines(tmp_path / "run/results.jsonl")
    assert [line["flags"] for line in results] == [["timed-out"], ["call-limit"], ["call-limit"]]
    assert "1 of 3 games timed out on the arena" in capsys.readouterr().err
    assert (len(provider.calls), mock_arena.most_open) == (5, 1)


@pytest.mark.parametrize(("concurrent", "parallel", "played"), [(2, 8, 4), (2, 1, 4), (1, 8, 0)])
def test_a_stopped_models_open_game_keeps_its_place_in_the_quota(
    provider, mock_arena, evaluate, tmp_path, monkeypatch, concurrent, parallel, played
):
    mock_arena.concurrent = concurrent
    stopped = threading.Event()
    monkeypatch.setattr("undercroft.eval.progress.Progress.notice", lambda *said: stopped.set())

    def trouble(call):
        if call.body["model"] == "broke":
            return "no-credit"
        # So that the broken model opens only one game, the other waits for its failure.
        assert stopped.wait(30)
        return None

    provider.trouble = trouble
    flags = "--model ollama:broke --model ollama:sound --model bot:first --games 4 --max-calls 2"
    flags += f" --parallel {parallel} --url {mock_arena.url} --base-url {provider.url}"
    assert evaluate(flags) == 1
    finished = Counter(line["model"] for line in lines(tmp_path / "run/results.jsonl"))
    assert (finished["ollama:sound"], finished["bot:first"]) == (played, 4)
    assert mock_arena.most_open <= concurrent


def test_a_replaced_models_open_game_is_not_this_runs(provider, mock_arena, evaluate):
    mock_arena.concurrent = 2
    provider.trouble = lambda call: (404, {"error": "no"}) if call.body["model"] == "tpyo" else None
    flags = f"--games 3 --max-calls 2 --url {mock_arena.url} --base-url {provider.url}"
    assert evaluate(f"{flags} --model ollama:tpyo --parallel 1") == 2
    assert evaluate(f"{flags} --model ollama:typo") == 0
    assert mock_arena.most_open == 2


def test_a_trial_that_was_dealt_but_not_noted_is_not_lost(
    provider, mock_arena, evaluate, tmp_path, capsys
):
    flags = f"--model ollama:mock --url {mock_arena.url} --base-url {provider.url}"
    mock_arena.lose_answer = lambda path: path.endswith("/next")
    assert evaluate(flags) != 0
    mock_arena.lose_answer = lambda path: False
    [dealt] = mock_arena.open
    mock_arena.time_out(dealt)
    capsys.readouterr()
    assert evaluate(f"{flags} --max-total-tokens 1") == 0
    first = lines(tmp_path / "run/results.jsonl")[0]
    assert (first["gameId"], first["flags"]) == (dealt, ["timed-out"])
    said = capsys.readouterr()
    assert "arena's rating" in said.out
    assert "the report leaves them out" in said.err
