"""What every model of a run plays, and is shown."""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from undercroft.agents.model_agent import HOW_TO_ANSWER
from undercroft.agents.provider import warn
from undercroft.client import Client
from undercroft.errors import UndercroftError
from undercroft.eval.arguments import MAX_CALLS
from undercroft.eval.models import without_credentials
from undercroft.headless import Headless
from undercroft.shapes import Json, NewGame, Track

Arena = Client | Headless
Kind = Literal["exam", "suite", "games", "contest"]

_LONGEST_PROMPT = 1_000_000


@dataclass(frozen=True)
class Plan:
    """`seeds` is empty for an exam. An arena deals secret seeds in their place if `secret`."""

    kind: Kind
    suite: str | None
    contest: str | None
    ruleset: str
    track: Track
    seed: str
    seeds: list[str]
    secret: bool
    url: str | None
    max_calls: int | None
    max_misses: int
    memory: int
    input: str
    system: str

    @property
    def call_limit(self) -> int:
        return self.max_calls or MAX_CALLS

    def game(self, index: int, model_id: str, arena: Arena) -> NewGame:
        game: NewGame = {"ruleset": self.ruleset, "track": self.track, "modelId": model_id}
        if not (self.secret and isinstance(arena, Client)):
            game["seed"] = self.seeds[index]
        elif self.contest:
            game["contest"] = self.contest
        return game

    def is_sealed(self, arena: Arena) -> bool:
        """Whether it is a contest that has yet to close, and so to show seeds and replays."""
        if self.contest is None or isinstance(arena, Headless):
            return False
        return bool(arena.contest(self.contest)["contest"]["status"] != "closed")

    def json(self) -> Json:
        return {
            "kind": self.kind,
            "suite": self.suite,
            "contest": self.contest,
            "games": len(self.seeds) or None,
            "ruleset": self.ruleset,
            "track": self.track,
            "seed": None if self.secret or self.suite else self.seed,
            "url": self.url,
            "maxCalls": self.max_calls,
            "maxMisses": self.max_misses,
            "memory": self.memory,
            "input": self.input,
        }


def check_flags(flags: argparse.Namespace) -> None:
    """The mistakes that can be named before any engine starts."""
    if flags.contest is not None:
        _check_contest(flags)
    if flags.ruleset and not flags.games:
        raise UndercroftError("--ruleset needs --games: an exam or a suite has its own")
    if flags.seed is not None:
        if flags.suite:
            raise UndercroftError("--suite has its own seeds: leave out --seed")
        if flags.games and not flags.seed.isdecimal():
            raise UndercroftError("--seed must be a whole number with --games")
        if flags.url and not flags.games:
            raise UndercroftError("an arena's exam is secret: leave out --seed or --url")
    if flags.track not in (None, "bare") and not (flags.games or flags.suite):
        warn(f"an exam is always on the bare track; --track {flags.track} is for games and suites")


def _check_contest(flags: argparse.Namespace) -> None:
    if not (flags.contest and flags.url):
        raise UndercroftError("--contest needs a contest's id, and its arena as --url")
    if flags.ruleset or flags.track or flags.seed is not None:
        raise UndercroftError(
            "a contest has its own dungeons: leave out --ruleset, --track and --seed"
        )
    if len(flags.model) > 1 or flags.model[0].lower().startswith("bot:"):
        raise UndercroftError(
            "a key plays each of a contest's dungeons once, so give one --model."
            " A reference bot enters with `undercroft bot --contest`"
        )


def read_plan(flags: argparse.Namespace, arena: Arena) -> Plan:
    kind: Kind = "exam"
    ruleset, seed, suite = "trials", flags.seed or "1", None
    seeds: list[str] = []
    if flags.suite:
        found = _suite(flags.suite, arena)
        kind, suite, ruleset, seeds = "suite", found["name"], found["ruleset"], found["seeds"]
    elif flags.games:
        kind, ruleset = "games", flags.ruleset or "classic"
        seeds = [str(int(seed) + index) for index in range(flags.games)]
    track: Track = "bare" if kind == "exam" else flags.track or "guided"
    if flags.contest:
        contest = _contest(flags)
        kind, ruleset, track = "contest", contest["ruleset"], contest["track"]
        seeds = [str(1 + index) for index in range(contest["games"])]
    metadata = arena.metadata(ruleset, track)
    of_trials = metadata["ruleset"].startswith("trials@")
    if kind == "games" and of_trials:
        raise UndercroftError("trials are played in an exam: use --exam")
    # The guide to trials says itself how to answer.
    usual = "{guide}" if of_trials else "{guide}" + HOW_TO_ANSWER
    template = _template(flags.prompt) if flags.prompt else usual
    return Plan(
        kind=kind,
        suite=suite,
        contest=flags.contest,
        ruleset=metadata["ruleset"],
        track=track,
        seed=seed,
        seeds=seeds,
        secret=bool(flags.url) and kind != "suite" and flags.seed is None,
        url=without_credentials(flags.url) if flags.url else None,
        max_calls=flags.max_calls,
        max_misses=flags.max_misses,
        memory=flags.memory,
        input=flags.input,
        system=template.replace("{guide}", metadata["guide"]),
    )


def _contest(flags: argparse.Namespace) -> Json:
    with Client(flags.url) as arena:
        contest = arena.contest(flags.contest)["contest"]
    if flags.dry_run and contest.get("trials"):
        raise UndercroftError("--dry-run cannot estimate a contest of trials")
    if not flags.dry_run and contest["status"] == "scheduled":
        raise UndercroftError(f"the contest opens at {contest['opensAt']}")
    return contest


def _suite(name: str, arena: Arena) -> Json:
    suites = {suite["name"]: suite for suite in arena.suites()}
    if name.lower() not in suites:
        raise UndercroftError(f"no such suite {name!r}; there are {', '.join(suites)}")
    return suites[name.lower()]


def _template(file: Path) -> str:
    try:
        with file.open(encoding="utf-8-sig") as opened:
            text = opened.read(_LONGEST_PROMPT + 1)
    except OSError as failure:
        raise UndercroftError(f"cannot read --prompt {file}: {failure.strerror}") from failure
    except UnicodeDecodeError as failure:
        raise UndercroftError(f"--prompt {file} is not UTF-8") from failure
    if not text.strip() or len(text) > _LONGEST_PROMPT:
        raise UndercroftError(f"--prompt {file} must have 1 to {_LONGEST_PROMPT:,} characters")
    return text
