"""Many games stepped by one binary message."""

import base64
import os
import string
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from undercroft.errors import UndercroftError
from undercroft.headless import Headless
from undercroft.shapes import Json, Track

KEEP = 254
RESET = 255
RENDER_MODES = ["ansi", "rgb_array"]

_ARRAYS = ("map", "pack", "stats")
_LONGEST_TEXT = 100_000
_SEED_BOUND = 2**63

Fields = dict[str, Any]


@dataclass(frozen=True)
class Options:
    """The keyword arguments of both environments."""

    ruleset: str | None = None  # classic, or depths for a level
    observation: Literal["arrays", "text", "pixels"] = "arrays"
    radius: int = 8
    macros: bool = False
    level: str | None = None
    level_index: int = 1
    max_episode_steps: int | None = None
    replays: str | os.PathLike[str] | None = None
    command: str | os.PathLike[str] | None = None
    track: Track | None = None  # macros need guided


class Batch:
    """The headless process, and the layout that it announced for its answers."""

    def __init__(self, size: int, options: Options, render_mode: str | None) -> None:
        if render_mode not in (None, *RENDER_MODES):
            raise ValueError(f"render_mode must be one of {RENDER_MODES}, not {render_mode!r}")
        self.size = size
        self._observation = options.observation
        self.headless = Headless(options.command, replays=options.replays)
        try:
            self.layout: Json = self.headless.process.ask(
                {
                    "op": "batch",
                    "size": size,
                    "ruleset": options.ruleset,
                    "track": options.track,
                    "observation": options.observation,
                    "radius": options.radius,
                    "macros": options.macros,
                    "level": options.level,
                    "levelIndex": options.level_index,
                    "maxSteps": options.max_episode_steps,
                }
            )
        except UndercroftError:
            self.headless.close()
            raise
        self._fields = [
            (field["name"], (size, *field["shape"]), np.dtype(field["dtype"]), field["offset"])
            for field in self.layout["fields"]
        ]

    def action_space(self) -> spaces.Discrete[np.int64]:
        return spaces.Discrete(len(self.layout["actions"]))

    def observation_space(self) -> spaces.Space[Any]:
        if self._observation == "text":
            return spaces.Text(_LONGEST_TEXT, charset=string.printable)
        boxes: dict[str, spaces.Space[Any]] = {
            name: spaces.Box(0, np.iinfo(dtype).max, shape[1:], dtype.type)
            for name, shape, dtype, _ in self._fields
            if name in (*_ARRAYS, "pixels")
        }
        return boxes["pixels"] if self._observation == "pixels" else spaces.Dict(boxes)

    def observations(self, fields: Fields) -> Any:
        """The part of an answer that the observation space describes, for all games."""
        if self._observation == "arrays":
            return {name: fields[name] for name in _ARRAYS}
        return fields[self._observation]

    def step(self, commands: NDArray[np.uint8], seeds: Sequence[int] = ()) -> Fields:
        """A command is an action, KEEP or RESET; each RESET takes the next seed."""
        if any(not 0 <= seed < _SEED_BOUND for seed in seeds):
            raise ValueError("a seed must be from 0 to 2**63 - 1")
        payload = commands.tobytes() + np.array(seeds, "<i8").tobytes()
        frame = self.headless.process.ask_binary(payload)
        fields: Fields = {
            name: np.ndarray(shape, dtype, frame, offset)
            for name, shape, dtype, offset in self._fields
        }
        if self._observation == "text":
            texts = frame[self.layout["bytes"] :].decode().split("\0")[: self.size]
            # A Text space needs a closed alphabet, and a user's level may have any title.
            fields["text"] = tuple(text.encode("ascii", "replace").decode() for text in texts)
        return fields

    def render(self, slot: int, mode: str) -> Any:
        game_id = f"slot-{slot}"
        if mode == "ansi":
            return self.headless.look(game_id, "text").shown
        picture = self.headless.process.ask(
            {"op": "screenshot", "gameId": game_id, "format": "rgb"}
        )
        pixels = np.frombuffer(bytearray(base64.b64decode(picture["data"])), np.uint8)
        return pixels.reshape(picture["height"], picture["width"], 3)


def next_seed(generator: np.random.Generator) -> int:
    return int(generator.integers(_SEED_BOUND))


def infos(fields: Fields) -> Fields:
    return {name: fields[name] for name in ("action_mask", "score", "won")}
