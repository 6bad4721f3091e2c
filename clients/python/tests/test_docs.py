"""The documentation's snippets, run as they are written."""

import json
import re
import shlex
import subprocess
import sys

import pytest
from conftest import ROOT, lines

from undercroft.eval import main


def snippets(page, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.S | re.M)
    assert found
    return found


def output(*command):
    finished = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=180)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


def shell(script):
    return output("bash", "-euo", "pipefail", "-c", script)


@pytest.mark.arena
def test_the_first_bot_in_a_shell(client):
    setup, with_curl, for_crawler = snippets("docs/first-bot.md", "sh")
    played = shell(setup + with_curl)
    assert played.count("Choices:") == 3
    assert "Nothing was played" not in played
    assert json.loads(played.splitlines()[-1])["status"] == "abandoned"
    assert json.loads(shell(setup + for_crawler))["games"]


@pytest.mark.arena
def test_the_first_bot_in_python(client):
    [script] = snippets("docs/first-bot.md", "python")
    assert re.search(
        r"/spectate/.*\nScore: \d+ .*'completed'", output(sys.executable, "-c", script)
    )


def test_the_headless_page():
    [script] = snippets("docs/headless.md", "sh")
    answers = [json.loads(line) for line in shell(script).splitlines()]
    assert [answer["outcome"]["status"] for answer in answers] == ["in_progress"] * 4


@pytest.mark.parametrize(
    "script",
    snippets("clients/python/README.md", "python") + snippets("docs/training.md", "python"),
    ids=len,
)
def test_the_clients_readme_and_the_training_page(script):
    assert output(sys.executable, "-c", script).startswith("Score: ")


def evaluations(page):
    """The page's evaluation commands, as lists of their arguments."""
    script = "".join(snippets(page, "sh")).replace("\\\n", "")
    found = re.findall(r"^python -m undercroft\.eval (.*)", script, re.M)
    assert found
    return [shlex.split(command, comments=True) for command in found]


def test_the_evaluation_page_from_nothing_to_results(tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1")
    [player] = snippets("docs/evaluating.md", "python")
    (tmp_path / "players.py").write_text(player)
    first = evaluations("docs/evaluating.md")[0]
    command = [sys.executable, "-m", "undercroft.eval", *first]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=180)
    assert finished.returncode == 0, finished.stderr
    results = lines(tmp_path / "runs/first/results.jsonl")
    assert len(results) == 4
    assert all(line["score"] > 0 and line["misses"] == 0 for line in results)
    assert "python:players:diver" in finished.stdout


@pytest.mark.parametrize(
    "arguments",
    evaluations("docs/evaluating.md")[1:] + evaluations("README.md"),
    ids=lambda arguments: arguments[arguments.index("--out") + 1],
)
def test_the_evaluations_of_models(
    arguments, provider, mock_arena, headless, tmp_path, monkeypatch
):
    """The mocks stand in for providers and arenas, and a small cap ends each run early."""
    monkeypatch.chdir(tmp_path)
    mocks = {"$UNDERCROFT_URL": mock_arena.url, "$SERVER": provider.url}
    arguments = [re.sub(r"\$\w+", lambda name: mocks[name[0]], word) for word in arguments]
    early = ["--max-total-tokens", "300", "--max-calls", "2", "--parallel", "1", "--no-report"]
    assert main([*arguments, *early], headless) == 0
    assert bool(provider.requests) == ("--dry-run" not in arguments)
