"""Games in a child process, with no server, key or clock."""

import base64
import os
from collections.abc import Sequence
from typing import cast

from undercroft._process import HeadlessProcess
from undercroft.shapes import (
    Action,
    Affordance,
    Created,
    CreatedExam,
    DealtTrial,
    Exam,
    Family,
    Format,
    Input,
    Json,
    NewGame,
    Scene,
    State,
    Track,
    TrialResult,
    new_game,
)
from undercroft.view import View


class Headless:
    """Plays like a `Client`. With `replays`, each game that ends is written to that folder."""

    def __init__(
        self,
        command: str | os.PathLike[str] | None = None,
        *,
        replays: str | os.PathLike[str] | None = None,
    ) -> None:
        options = ["--replays", os.fspath(replays)] if replays else []
        self.process = HeadlessProcess(command, options)

    def __enter__(self) -> "Headless":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def close(self) -> None:
        self.process.close()

    def metadata(self, ruleset: str | None = None, track: Track | None = None) -> Json:
        return self.process.ask({"op": "metadata", "ruleset": ruleset, "track": track})

    def create(
        self,
        game: NewGame | None = None,
        *,
        trial: str | None = None,
        trial_level: int | None = None,
    ) -> Created:
        """A new game, or with `trial` a practice trial of that family."""
        fields = new_game(game, trial, trial_level)
        return cast(Created, self.process.ask({"op": "create", **fields}))

    def trials(self) -> list[Family]:
        return cast(list[Family], self.process.ask({"op": "trials"})["families"])

    def create_exam(
        self,
        model_id: str | None = None,
        *,
        seed: int | str | None = None,
        results: Sequence[TrialResult] = (),
    ) -> CreatedExam:
        """The same seed deals the same exam. With its `results` so far, it goes on from there."""
        request = {"op": "exam", "modelId": model_id, "seed": seed, "results": list(results)}
        return cast(CreatedExam, self.process.ask(request))

    def next_trial(self, exam_id: str) -> DealtTrial | None:
        """The exam's open trial, or else a new one. None when the exam is over."""
        dealt = self.process.ask({"op": "next", "examId": exam_id})
        return None if dealt.get("done") else cast(DealtTrial, dealt)

    def exam(self, exam_id: str) -> Exam:
        """How far the exam is, and its ratings so far."""
        return cast(Exam, self.process.ask({"op": "rating", "examId": exam_id}))

    def copy(self, game_id: str) -> Created:
        """A second game in the same state, for search."""
        return cast(Created, self._about(game_id, "copy"))

    def observe(self, game_id: str) -> State:
        return cast(State, self._about(game_id, "observe"))

    def act(self, game_id: str, action: Action) -> State:
        return cast(State, self._about(game_id, "step", **action))

    def scene(self, game_id: str) -> Scene:
        return self.look(game_id).scene

    def affordances(self, game_id: str) -> list[Affordance]:
        return self.look(game_id).affordances

    def look(self, game_id: str, format: Format = "json") -> View:
        return View.read(game_id, self._about(game_id, "observe", format=format))

    def send(self, game_id: str, choice: Input, format: Format = "json") -> View:
        return View.read(game_id, self._about(game_id, "step", format=format, **choice))

    def screenshot(self, game_id: str, scale: int = 1) -> bytes:
        return base64.b64decode(self._about(game_id, "screenshot", scale=scale)["data"])

    def abandon(self, game_id: str) -> Json:
        return self._about(game_id, "abandon")

    def replay(self, game_id: str) -> Json:
        """A finished game's replay, as the server gives it."""
        return self._about(game_id, "replay")

    def suites(self) -> list[Json]:
        """The public suites, each with its `name`, `ruleset` and `seeds`."""
        return cast(list[Json], self.process.ask({"op": "suites"})["suites"])

    def bots(self, ruleset: str | None = None) -> list[str]:
        return cast(list[str], self.process.ask({"op": "bots", "ruleset": ruleset})["bots"])

    def play_bot(self, game_id: str, bot: str, max_calls: int | None = None) -> State:
        """Lets a reference bot play a new game to its end."""
        return cast(State, self._about(game_id, "bot", bot=bot, maxCalls=max_calls))

    def forget(self, game_id: str) -> None:
        """Frees a game's memory."""
        self._about(game_id, "forget")

    def _about(self, game_id: str, op: str, **fields: object) -> Json:
        return self.process.ask({**fields, "op": op, "gameId": game_id})
