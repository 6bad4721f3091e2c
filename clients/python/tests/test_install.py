"""pip installs the package, with no network: the build backend and httpx are already here."""

import os
import shutil
import subprocess
import sys

from conftest import CLIENT, ROOT

PIP = [sys.executable, "-m", "pip", "-q", "--disable-pip-version-check"]
OFFLINE = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]


def assert_installs(source, target):
    subprocess.run([*PIP, "install", *OFFLINE, "--target", target, source], check=True)
    found = subprocess.check_output(
        [
            sys.executable,
            "-c",
            "import undercroft.gym, undercroft.agents; print(undercroft.__file__)",
        ],
        env=os.environ | {"PYTHONPATH": str(target)},
        cwd=target.parent,
        text=True,
    )
    assert found.startswith(str(target))
    assert (target / "undercroft" / "py.typed").is_file()


def engine_of(target):
    script = "from undercroft._command import find_command; print(find_command(None))"
    variables = {"PYTHONPATH": str(target), "PATH": str(target)}
    command = [sys.executable, "-c", script]
    return subprocess.run(command, env=variables, cwd=target, capture_output=True, text=True)


def test_from_a_wheel(tmp_path):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, CLIENT], check=True)
    [wheel] = tmp_path.glob("undercroft-*-py3-none-any.whl")
    assert_installs(wheel, tmp_path / "site")


def test_from_a_checkout_it_finds_that_checkouts_engine(tmp_path):
    assert_installs(CLIENT, tmp_path / "site")
    assert engine_of(tmp_path / "site").stdout.strip() == str(ROOT / "undercroft")


def test_from_a_git_url(tmp_path):
    repository = tmp_path / "repository"
    shutil.copytree(
        CLIENT, repository / "clients/python", ignore=shutil.ignore_patterns(".*", "__pycache__")
    )
    git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-q", "--no-gpg-sign", "-m", "Test"]):
        subprocess.run([*git, *command], check=True)
    url = f"undercroft @ git+{repository.as_uri()}#subdirectory=clients/python"
    assert_installs(url, tmp_path / "site")
    advice = engine_of(tmp_path / "site").stderr.splitlines()[-1]
    assert f"clone {repository.as_uri()} and set UNDERCROFT_COMMAND" in advice
