"""Games in a child process, with no server, key or clock."""

import base64
import os
from typing import cast

from undercroft._process import HeadlessProcess
from undercroft.shapes import (
    Action,
    Affordance,
    Created,
    Format,
    Input,
    Json,
    NewGame,
    Scene,
    State,
    Track,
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

    def create(self, game: NewGame | None = None) -> Created:
        return cast(Created, self.process.ask({"op": "create", **(game or {})}))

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

    def forget(self, game_id: str) -> None:
        """Frees a game's memory."""
        self._about(game_id, "forget")

    def _about(self, game_id: str, op: str, **fields: object) -> Json:
        return self.process.ask({**fields, "op": op, "gameId": game_id})
