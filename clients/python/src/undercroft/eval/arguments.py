"""The command's flags."""

import argparse
import math
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn, get_args

from undercroft.agents.provider import MAX_TOKENS
from undercroft.errors import UndercroftError
from undercroft.shapes import Track

MAX_CALLS = 1000
"""For a model, unless `--max-calls` is given. A reference bot then has no limit."""

_MOST_GAMES = 100_000
_MOST_IN_PARALLEL = 256


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UndercroftError(message)


def whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        digits = text.replace("_", "")
        if not digits.isdecimal() or not least <= int(digits) <= most:
            raise argparse.ArgumentTypeError(f"must be a whole number from {least} to {most:,}")
        return int(digits)

    return read


def amount(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 <= number < math.inf:
        raise argparse.ArgumentTypeError("must be a number, 0 or more")
    return number


def _seconds(text: str) -> float:
    if not 0 < amount(text) <= 86_400:
        raise argparse.ArgumentTypeError("must be over 0, and at most 86,400 seconds")
    return float(text)


def parser() -> argparse.ArgumentParser:
    command = _Parser(
        prog="python -m undercroft.eval",
        description="Evaluate models on Undercroft. The same command resumes a run that stopped.",
        allow_abbrev=False,
    )
    add = command.add_argument
    add(
        "--model",
        metavar="SPEC",
        action="append",
        required=True,
        help="anthropic:NAME, openai:NAME, ollama:NAME, python:MODULE:FUNCTION or bot:NAME;"
        " give it once for each model",
    )
    add("--out", metavar="DIR", type=Path, required=True, help="the run's folder")
    add("--dry-run", action="store_true", help="estimate the cost, and call no model")
    add("--no-report", action="store_true", help="leave out the report")

    games = command.add_argument_group("what is played")
    add = games.add_mutually_exclusive_group().add_argument
    add("--exam", action="store_true", help="an exam of trials (the default)")
    add("--suite", metavar="NAME", help="a public suite of seeds, such as depths-30")
    add("--games", metavar="N", type=whole(1, _MOST_GAMES), help="N games, ranked on an arena")
    add("--contest", metavar="ID", help="the dungeons of a contest on the arena of --url")
    add = games.add_argument
    add("--ruleset", metavar="R", help="for --games (classic)")
    add("--track", type=str.lower, choices=get_args(Track), help="how much help (guided)")
    add("--seed", metavar="S", help="the exam's seed, or the first game's (1 when headless)")
    add("--url", metavar="U", help="an arena, whose key is UNDERCROFT_API_KEY (default: headless)")
    add("--max-calls", metavar="N", type=whole(1, 10**6), help=f"for one game ({MAX_CALLS})")
    add("--max-misses", metavar="N", type=whole(1, 1000), default=10, help="in a row (10)")

    add = command.add_argument_group("what a model sees").add_argument
    add("--prompt", metavar="FILE", type=Path, help="the system prompt; {guide} is the guide")
    add("--memory", metavar="N", type=whole(0, 1000), default=4, help="earlier exchanges (4)")
    add("--input", choices=("text", "picture", "both"), default="text", help="the map as (text)")

    scoped = command.add_argument_group(
        "for each model", "Write SPEC=VALUE or PROVIDER=VALUE to set one for some models only."
    )
    for flag, value, meaning in (
        ("--base-url", "U", "the provider's address"),
        ("--temperature", "T", "default: the provider's"),
        ("--reasoning-effort", "E", "such as none, low, medium or high (default: the provider's)"),
        ("--max-tokens", "N", f"the longest reply, thinking included ({MAX_TOKENS})"),
        ("--price", "IN,OUT[,CACHED[,WRITE]]", "of a million tokens, in any currency"),
    ):
        scoped.add_argument(flag, metavar=value, action="append", default=[], help=meaning)

    add = command.add_argument_group("limits, which may change when a run resumes").add_argument
    add("--parallel", metavar="N", type=whole(1, _MOST_IN_PARALLEL), default=8, help="games (8)")
    add("--max-total-tokens", metavar="N", type=whole(0, 10**15), help="for the whole run")
    add("--max-cost", metavar="X", type=amount, help="for the whole run; it needs --price")
    add("--timeout", metavar="SECONDS", type=_seconds, default=600.0, help="for a reply (600)")
    add("--retries", metavar="N", type=whole(0, 10_000), default=7, help="of a failed call (7)")
    return command
