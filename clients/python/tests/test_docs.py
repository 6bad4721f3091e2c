"""The documentation's snippets, run as they are written."""

import json
import re
import subprocess
import sys

import pytest
from conftest import ROOT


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


@pytest.mark.parametrize("script", snippets("clients/python/README.md", "python"), ids=len)
def test_the_clients_readme(script):
    assert output(sys.executable, "-c", script).startswith("Score: ")
