"""The wheels that Java builds, each installed in a fresh environment with no network.

The environment borrows pip and httpx from this one, through a .pth file. Its PATH has no Java.
"""

import csv
import email
import os
import re
import shlex
import subprocess
import venv
import zipfile
from pathlib import Path

import httpx
import pytest
from conftest import CLIENT, ROOT, lines
from hatchling.builders.wheel import WheelBuilder

PIP = ["python", "-m", "pip", "-q", "--disable-pip-version-check"]


def install(wheel, folder):
    """Returns a function that runs a command there, and gives the finished process."""
    environment = folder / "environment"
    venv.create(environment, symlinks=True)
    [packages] = environment.glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(f"{Path(httpx.__file__).parent.parent}\n")
    variables = {"PATH": str(environment / "bin"), "JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1"}

    def run(*command):
        return subprocess.run(
            command, cwd=folder, env=variables, capture_output=True, text=True, timeout=600
        )

    offline = ["--no-index", "--no-cache-dir", "--no-compile"]
    succeeded(run(*PIP, "install", *offline, wheel))
    return run


def succeeded(process):
    assert process.returncode == 0, process.stderr
    return process.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    command = [ROOT / "undercroft", "package", "--wheel", tmp_path_factory.mktemp("wheel")]
    return Path(subprocess.check_output(command, text=True).strip())


def test_an_exam_and_a_report_with_only_python(wheel, tmp_path):
    run = install(wheel, tmp_path)
    exam = "python -m undercroft.eval --model bot:greedy --exam --out runs/exam --no-report"
    succeeded(run(*exam.split()))
    [report] = re.findall(r"(?m)^undercroft report .*", (ROOT / "docs/evaluating.md").read_text())
    said = succeeded(run(*shlex.split(report)))

    folder = tmp_path / "runs/exam"
    results = lines(folder / "results.jsonl")
    [row] = csv.DictReader((folder / "report-models.csv").read_text().splitlines())
    assert int(row["games"]) == len(results) > 100
    assert "not complete" not in said
    assert int(row["passed"]) == sum(result["passed"] for result in results)
    assert "bot:greedy" in (folder / "report.html").read_text()
    succeeded(run("undercroft", "verify", folder / results[0]["replay"]))
    failed = next(result for result in results if not result["passed"])
    assert "verdict" in succeeded(run("undercroft", "review", "--json", folder / failed["replay"]))
    picture = (
        "from undercroft import Headless\n"
        "with Headless() as games: print(games.screenshot(games.create({})['gameId'])[:4])"
    )
    assert "PNG" in succeeded(run("python", "-c", picture))


def test_the_metadata_is_that_of_the_build_backend(wheel, tmp_path):
    def headers(file):
        with zipfile.ZipFile(file) as archive:
            [name] = [name for name in archive.namelist() if name.endswith("/METADATA")]
            fields = email.message_from_bytes(archive.read(name)).items()
        return {field for field in fields if field[0] != "Metadata-Version"}

    [theirs] = WheelBuilder(str(CLIENT)).build(directory=str(tmp_path), versions=["standard"])
    assert headers(wheel) == headers(theirs)


@pytest.mark.arena
def test_the_pip_line_of_an_arenas_docs_page(client, tmp_path):
    page = (ROOT / "web-spectator/src/pages/docs/quick-start.md").read_text()
    [path] = re.findall(r"(?m)^pip install ARENA(\S+)", page)
    run = install(os.environ["UNDERCROFT_URL"].rstrip("/") + path, tmp_path)
    assert "--model" in succeeded(run("python", "-m", "undercroft.eval", "--help"))
