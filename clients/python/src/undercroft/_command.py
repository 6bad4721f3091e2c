"""Where the `undercroft` command is: the engine that plays headless games and writes reports."""

import json
import os
import shutil
import sys
from importlib import metadata
from pathlib import Path
from urllib.parse import unquote, urlsplit

from undercroft.errors import UndercroftError

# Only the wheel that `./undercroft package` builds has this file.
_BUNDLED = Path(__file__).with_name("_engine") / "undercroft"
# What stands beside the launcher in a checkout, and in an archive.
_MARKS = ("cli/pom.xml", "lib/undercroft-cli-stack.jar")


def find_command(command: str | os.PathLike[str] | None) -> str:
    """The one given, UNDERCROFT_COMMAND, the wheel's, the one on the PATH, or a checkout's."""
    bundled = _BUNDLED if _BUNDLED.is_file() else None
    chosen = command or os.environ.get("UNDERCROFT_COMMAND") or bundled
    if found := chosen or shutil.which("undercroft"):
        return os.fspath(found)
    url, from_git = _origin()
    places = [Path.cwd(), Path(__file__).parent]
    if url.startswith("file:") and not from_git:
        places.append(Path(unquote(urlsplit(url).path)))
    for folder in (folder for place in places for folder in (place, *place.parents)):
        launcher = folder / "undercroft"
        if launcher.is_file() and any((folder / mark).is_file() for mark in _MARKS):
            return str(launcher)
    raise UndercroftError(
        "the undercroft command was not found: install the wheel that holds the engine, or clone"
        f" {url if from_git else 'the repository'} and set UNDERCROFT_COMMAND to its ./undercroft,"
        " which builds itself with JDK 17 and Maven"
    )


def _origin() -> tuple[str, bool]:
    """Where pip installed this package from, if it noted that, and whether it is a repository."""
    try:
        noted = json.loads(metadata.distribution("undercroft").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        return "", False
    return noted.get("url", ""), "vcs_info" in noted


def main() -> None:
    """The console script of the wheel that holds the engine."""
    try:
        os.execv(_BUNDLED, [str(_BUNDLED), *sys.argv[1:]])
    except OSError as failure:
        sys.exit(f"undercroft: cannot run {_BUNDLED}: {failure.strerror}")
