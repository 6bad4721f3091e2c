"""What an evaluation plays, records and refuses."""

import html
import json
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
from conftest import lines
from mock_provider import KEY, MODELS, completion

from undercroft import UndercroftError
from undercroft._command import find_command
from undercroft.eval import main, progress
from undercroft.eval.files import lock
from undercroft.eval.report import write_report
from undercroft.eval.scenes import shown_text

PLAYERS = """
def talker(system, messages):
    return "Action: wait" if system.startswith("# Undercroft") else "no guide"

def agent(view):
    assert view.text and view.scene["turn"] >= 0
    return {"affordance": "wait"}

def crasher(view):
    return 1 / 0

def babbler(view):
    return {"affordance": 7}

def mumbler(system, messages):
    return "hmm"
"""


@pytest.fixture
def players(tmp_path, monkeypatch):
    (tmp_path / "own_players.py").write_text(PLAYERS)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "own_players", raising=False)


def test_the_folder_holds_the_settings_and_each_exact_call_but_no_key(provider, evaluate, tmp_path):
    provider.trouble = lambda call: "echo"
    (tmp_path / "prompt.txt").write_text("Be brief.\n{guide}")
    with_password = provider.url.replace("//", f"//me:{KEY}@")
    flags = " ".join(f"--model {model}" for model in MODELS)
    flags += " --games 1 --seed 7 --track plain --max-calls 3 --memory 1 --input both"
    flags += f" --prompt {tmp_path}/prompt.txt --base-url {provider.url}"
    flags += f" --base-url ollama={with_password} --temperature 0.5 --temperature openai:mock=1"
    assert evaluate(f"{flags} --price anthropic=1000,5000,100,2000") == 0

    folder = tmp_path / "run"
    run = json.loads((folder / "run.json").read_text())
    assert run["formatVersion"] == 1
    chosen = {"ruleset": "classic@1", "track": "plain", "memory": 1, "input": "both", "games": 1}
    assert chosen.items() <= run["settings"].items()
    assert [model["temperature"] for model in run["models"]] == [0.5, 1, 0.5]
    assert run["starts"][0]["versions"]["openai"]

    results = {line["model"]: line for line in lines(folder / "results.jsonl")}
    result = results["anthropic:mock"]
    figures = {"seed": "7", "calls": 3, "misses": 0, "inputTokens": 300, "outputTokens": 21}
    figures |= {"cachedTokens": 240, "reasoningTokens": 9, "cost": 3 * 0.073}
    assert {name: result[name] for name in figures} == pytest.approx(figures)
    assert results["openai:mock"]["cost"] is None
    assert json.loads((folder / result["replay"]).read_text())["score"] == result["score"]

    asked = [call.body for call in provider.calls if call.provider == "anthropic"]
    for call, body in zip(lines(folder / result["transcript"]), asked, strict=True):
        *earlier, scene = call["messages"]
        assert (folder / call["system"]).read_text() == body["system"][0]["text"]
        assert earlier == body["messages"][:-1]
        assert scene["content"] == body["messages"][-1]["content"][-1]["text"]
        assert (folder / scene["picture"]).read_bytes().startswith(b"\x89PNG")
    assert len(earlier) == 2
    assert body["system"][0]["text"].startswith("Be brief.\n# Undercroft")
    files = [file for file in folder.rglob("*") if file.is_file()]
    assert not [file for file in files if KEY.encode() in file.read_bytes()]


def test_functions_and_bots_play_a_suite(players, evaluate, headless, tmp_path):
    specs = ["python:own_players:talker", "python:own_players:agent", "bot:explorer"]
    flags = " ".join(f"--model {spec}" for spec in specs)
    assert evaluate(f"{flags} --suite classic-10 --max-calls 2") == 0
    results = lines(tmp_path / "run/results.jsonl")
    seeds = next(suite["seeds"] for suite in headless.suites() if suite["name"] == "classic-10")
    assert sorted((line["model"], line["seed"]) for line in results) == sorted(
        (spec, seed) for spec in specs for seed in seeds
    )
    assert {(line["calls"], line["misses"], line["outcome"]["turns"]) for line in results} == {
        (2, 0, 2)
    }


def test_the_exam_is_the_default_and_ends_in_a_rating(evaluate, tmp_path, capsys):
    assert evaluate("--model bot:first --max-calls 1") == 0
    results = lines(tmp_path / "run/results.jsonl")
    assert len(results) == json.loads((tmp_path / "run/run.json").read_text())["settings"]["games"]
    assert {line["passed"] for line in results} == {False}
    assert re.search(rf"bot:first +{len(results)} +below ", capsys.readouterr().out)


@pytest.mark.parametrize(
    ("name", "words"), [("crasher", "ZeroDivisionError"), ("babbler", "input was refused")]
)
def test_a_faulty_function_is_named_and_leaves_no_result(
    players, evaluate, tmp_path, capsys, name, words
):
    assert evaluate(f"--model python:own_players:{name} --games 1") == 2
    assert words in capsys.readouterr().err
    assert not [file for file in (tmp_path / "run").rglob("*.jsonl") if file.read_text()]


def test_misses_in_a_row_are_counted_across_a_stop(players, evaluate, tmp_path):
    flags = "--model python:own_players:mumbler --games 1 --max-misses 3"
    assert evaluate(f"{flags} --max-total-tokens 1") == 0
    assert evaluate(flags) == 0
    [result] = lines(tmp_path / "run/results.jsonl")
    assert (result["misses"], result["flags"]) == (3, ["unreadable", "no-usage"])


def test_a_cap_holds_when_a_server_counts_no_tokens(provider, evaluate):
    provider.trouble = lambda call: (200, completion({"content": "wait"}, usage={}))
    flags = f"--model openai:mock --games 1 --base-url {provider.url} --max-total-tokens 100"
    assert evaluate(flags) == 0
    assert len(provider.calls) == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("--track bare", "--track was guided, and is now bare"),
        ("--max-calls 3", "--max-calls was 1, and is now 3"),
        ("--games 2 --seed 2", "--seed was 1, and is now 2"),
        ("--temperature 1", "--temperature was not set, and is now 1.0 for ollama:mock"),
        (f"--prompt {__file__}", "--prompt"),
    ],
    ids=lambda text: text.split()[0],
)
def test_a_changed_setting_is_refused_by_name(provider, evaluate, capsys, change, words):
    flags = f"--model ollama:mock --games 1 --max-calls 1 --base-url {provider.url}"
    assert evaluate(flags) == 0
    capsys.readouterr()
    assert evaluate(f"{flags} {change}") == 2
    [line] = capsys.readouterr().err.splitlines()
    assert words in line
    assert len(provider.calls) == 1


def test_a_run_may_grow_but_not_shrink(provider, evaluate, tmp_path, capsys):
    flags = f"--model ollama:mock --max-calls 1 --base-url {provider.url} --games"
    assert evaluate(f"{flags} 1") == 0
    assert evaluate(f"{flags} 2") == 0
    assert [line["seed"] for line in lines(tmp_path / "run/results.jsonl")] == ["1", "2"]
    assert json.loads((tmp_path / "run/run.json").read_text())["settings"]["games"] == 2
    assert len(provider.calls) == 2
    assert evaluate(f"{flags} 1") == 2
    assert "--games was 2, and is now 1" in capsys.readouterr().err


def test_a_game_that_a_content_filter_spoils_is_flagged(provider, evaluate, tmp_path, capsys):
    filtered = 400, {"error": {"code": "content_filter", "message": "Filtered"}}
    provider.trouble = lambda call: filtered if call.number <= 2 else "refusal"
    flags = f"--model openai:mock --games 2 --parallel 1 --max-misses 2 --base-url {provider.url}"
    assert evaluate(flags) == 0
    results = lines(tmp_path / "run/results.jsonl")
    assert [line["flags"] for line in results] == [["filtered"], ["unreadable"]]
    assert "1 of 2 games had a prompt refused" in capsys.readouterr().err


def test_a_model_that_never_played_may_be_replaced(provider, evaluate, tmp_path, capsys):
    provider.trouble = lambda call: (404, {"error": "no"}) if call.body["model"] == "tpyo" else None
    flags = f"--games 1 --max-calls 1 --base-url {provider.url}"
    assert evaluate(f"{flags} --model bot:first --model ollama:tpyo") == 2
    assert evaluate(f"{flags} --model bot:first --model ollama:typo") == 0
    assert len(lines(tmp_path / "run/results.jsonl")) == 2
    assert evaluate(f"{flags} --model bot:first") == 2
    assert "--model ollama:typo is missing" in capsys.readouterr().err


def test_an_engine_that_shows_other_scenes_cannot_resume(provider, evaluate, tmp_path, capsys):
    flags = f"--model ollama:mock --games 1 --base-url {provider.url} --max-total-tokens"
    assert evaluate(f"{flags} 1") == 0
    file = tmp_path / "run/calls/ollama-mock/game-001.jsonl"
    file.write_text(file.read_text().replace("Floor 1", "Level 1"))
    assert evaluate(f"{flags} 1000") == 1
    assert "another scene than call 1" in capsys.readouterr().err


def test_two_runs_cannot_share_a_folder(evaluate, tmp_path, capsys):
    (tmp_path / "run").mkdir()
    with lock(tmp_path / "run/.lock"):
        assert evaluate("--model bot:first --games 1") == 2
    assert "another run is using" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--model gpt", "must be anthropic:NAME"),
        ("--model bot:first --model bot:FIRST", "twice"),
        ("--model bot:solver --games 1", "classic@1 has no bot 'solver'"),
        ("--model python:nowhere:f", "No module named 'nowhere'"),
        ("--model bot:first --suite chess", "there are classic-10"),
        ("--model bot:first --games 1 --ruleset chess", "classic"),
        ("--model bot:first --games 0", "--games: must be a whole number"),
        ("--model bot:first --games 1 --exam", "not allowed with"),
        ("--model openai:mock --max-cost 5", "needs a --price for openai:mock"),
        ("--model openai:mock --price openai:other=1,2", "that of a --model"),
        ("--model openai:mock --price nan,1", "--price: must be a number"),
        ("--model openai:mock --base-url localhost:1", "http://"),
        ("--model bot:first --prompt nowhere.txt", "cannot read --prompt"),
    ],
)
def test_a_mistake_is_one_line_and_writes_nothing(
    provider, evaluate, tmp_path, capsys, flags, words
):
    assert evaluate(flags) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert words in line
    assert not (tmp_path / "run").exists()


def test_a_dry_run_needs_no_key_and_prices_the_calls(
    provider, evaluate, tmp_path, monkeypatch, capsys
):
    monkeypatch.delenv("ANTHROPIC_API_KEY")
    assert evaluate("--model anthropic:mock --games 10 --max-calls 5 --price 0,1000 --dry-run") == 0
    # Fifty calls, at 500 tokens a reply and then at the limit of 16,384.
    assert re.search(r"anthropic:mock +50 +[\d,]+ +25,000 +25.00 +819.20", capsys.readouterr().out)
    assert not provider.calls
    assert not (tmp_path / "run").exists()


def test_with_a_picture_the_text_has_no_map(headless):
    games = [{"seed": 1}, *({"trial": each["family"], "seed": 1} for each in headless.trials())]
    for game in games:
        prompt = headless.look(headless.create(game)["gameId"], "prompt").text
        shown = shown_text(prompt, "picture")
        assert re.search("# ?#", prompt)
        assert not re.search("# ?#", shown), shown
        assert shown.partition("\n")[0] == prompt.partition("\n")[0]
        assert shown.partition("Choices:")[2] == prompt.partition("Choices:")[2]


def test_the_bar_shows_games_tokens_cost_and_time_left(monkeypatch, capsys):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(progress, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "100")
    spent = SimpleNamespace(calls=40, tokens=120_000, cost=1.5)
    bar = progress.Progress()
    bar.show(2, 8, 0.25, spent, priced=True, last=False)
    clock.now = 100.0
    bar.show(4, 8, 0.5, spent, priced=True, last=False)
    assert capsys.readouterr().err.endswith(
        "[##########          ] 4/8 games, 40 calls, 120,000 tokens, cost 1.50, 0:03:20 left"
    )


def test_the_engine_is_asked_for_the_report(headless, tmp_path, monkeypatch, capsys):
    engine = tmp_path / "engine"
    engine.write_text('#!/bin/sh\n[ "$1" = report ] && touch "$2/report.html"\n')
    engine.chmod(0o755)
    monkeypatch.setenv("UNDERCROFT_COMMAND", str(engine))
    arguments = ["--model", "bot:first", "--games", "1", "--max-calls", "1"]
    assert main([*arguments, "--out", str(tmp_path / "run")], headless) == 0
    assert (tmp_path / "run/report.html").exists()
    assert f"Report: {tmp_path}/run/report.html" in capsys.readouterr().out

    engine.write_text("#!/bin/sh\necho 'undercroft: no room' >&2\necho more >&2\nexit 1\n")
    with pytest.raises(UndercroftError, match=r"^`undercroft report` failed: no room$"):
        write_report(tmp_path / "run")


def test_the_dataset_has_each_call_with_its_games_reward(evaluate, provider, tmp_path):
    assert evaluate("--model openai:steady --games 1 --max-calls 3 --input both") == 0
    folder = tmp_path / "run"
    subprocess.run([find_command(None), "report", folder, "--dataset"], check=True)
    [result] = lines(folder / "results.jsonl")
    calls, dataset = lines(folder / result["transcript"]), lines(folder / "dataset.jsonl")
    assert len(dataset) == 3
    for call, example in zip(calls, dataset, strict=True):
        system, *_, scene, reply = example["messages"]
        text, picture = scene["content"]
        assert system == {"role": "system", "content": (folder / call["system"]).read_text()}
        assert text["text"] == call["messages"][-1]["content"]
        assert picture["image_url"]["url"].startswith("data:image/png;base64,iVBOR")
        assert reply == {"role": "assistant", "content": call["reply"]["text"]}
        assert (example["reward"], example["miss"]) == (result["score"] / 100, False)
    assert html.escape(calls[0]["reply"]["text"]) in (folder / "report.html").read_text()
