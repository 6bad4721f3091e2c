"""Asks the engine for a run's report, so that the statistics have one implementation."""

import subprocess
from pathlib import Path

from undercroft._command import find_command
from undercroft.errors import UndercroftError


def write_report(folder: Path) -> Path:
    """Runs `undercroft report`, and returns the page."""
    command = [find_command(None), "report", str(folder.absolute())]
    try:
        finished = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    except OSError as failure:
        raise UndercroftError(f"cannot run {command[0]}: {failure.strerror}") from failure
    if finished.returncode:
        said = finished.stderr.strip().splitlines() or [f"exit status {finished.returncode}"]
        cause = next((line for line in said if line.startswith("undercroft: ")), said[0])
        raise UndercroftError(f"`undercroft report` failed: {cause.removeprefix('undercroft: ')}")
    return folder / "report.html"
