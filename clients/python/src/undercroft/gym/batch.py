"""Many games stepped by one binary message."""

import base64
import json
import mmap
import string
import struct
import tempfile
from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from undercroft.errors import UndercroftError
from undercroft.gym.options import Options
from undercroft.gym.seeds import next_seed
from undercroft.headless import Headless
from undercroft.shapes import Json

__all__ = ["KEEP", "RENDER_MODES", "RESET", "Batch", "Fields", "Options", "infos", "next_seed"]

KEEP = 254
RESET = 255
RENDER_MODES = ["ansi", "rgb_array"]

_ARRAYS = ("map", "pack", "stats")
_LONGEST_TEXT = 100_000
_HIGHEST_SIGHT = 3

Fields = dict[str, Any]


class Batch:
    """The headless process, and the memory that it writes every game's arrays into."""

    def __init__(
        self, size: int, options: Options, render_mode: str | None, *, ahead: bool = False
    ) -> None:
        """With `ahead`, each reset also names the seed of the slot's next game."""
        if render_mode not in (None, *RENDER_MODES):
            raise ValueError(f"render_mode must be one of {RENDER_MODES}, not {render_mode!r}")
        self.size = size
        self._options = options
        self._ahead = ahead
        self._levels = [0] * size
        self._counted = [False] * size
        self.headless = Headless(options.command, replays=options.replays)
        try:
            # The mapping outlives the file's name, so nothing is left behind after a crash.
            with tempfile.NamedTemporaryFile(prefix="undercroft-") as file:
                self.layout: Json = self.headless.process.ask(self._request(file.name))
                self._shared = np.frombuffer(mmap.mmap(file.fileno(), 0), np.uint8)
        except (UndercroftError, OSError):
            self.headless.close()
            raise
        self._fields = [
            (field["name"], (size, *field["shape"]), np.dtype(field["dtype"]), field["offset"])
            for field in self.layout["fields"]
        ]

    def action_space(self) -> spaces.Discrete[np.int64]:
        return spaces.Discrete(len(self.layout["actions"]))

    def observation_space(self) -> spaces.Space[Any]:
        if self._options.observation == "text":
            return spaces.Text(_LONGEST_TEXT, charset=string.printable)
        boxes: dict[str, spaces.Space[Any]] = {
            name: spaces.Box(0, self._highest(name, shape[1:], dtype), shape[1:], dtype.type)
            for name, shape, dtype, _ in self._fields
            if name in (*_ARRAYS, "pixels")
        }
        return boxes["pixels"] if self._options.observation == "pixels" else spaces.Dict(boxes)

    def observations(self, fields: Fields) -> Any:
        """The part of an answer that the observation space describes, for all games."""
        if self._options.observation == "arrays":
            return {name: fields[name] for name in _ARRAYS}
        return fields[self._options.observation]

    def step(self, commands: NDArray[np.uint8], seeds: Sequence[int] = ()) -> Fields:
        """A command is an action, KEEP or RESET; each RESET takes the next seed."""
        self.send(commands, seeds)
        return self.receive()

    def send(
        self, commands: NDArray[np.uint8], seeds: Sequence[int] = (), coming: Sequence[int] = ()
    ) -> None:
        """Starts a step. `coming` has the seed that will follow each of `seeds`."""
        options = self._options
        level = options.next_level()
        payload = commands.tobytes()
        for i, seed in enumerate(seeds):
            payload += struct.pack("<q", options.dungeon(seed))
            payload += struct.pack("<q", options.dungeon(coming[i])) if self._ahead else b""
            payload += struct.pack("B", level) if options.trial else b""
        self.headless.process.send_binary(payload)
        for slot in np.flatnonzero(commands == RESET).tolist() if options.trial else ():
            self._levels[slot], self._counted[slot] = level, False

    def receive(self) -> Fields:
        """The arrays by name, and `endings`: how each game that is over has ended, by its slot."""
        texts = self.headless.process.receive_binary().decode().split("\0")[:-1]
        frame = self._shared.copy() if self._options.copy else self._shared
        fields: Fields = {
            name: np.ndarray(shape, dtype, frame, offset)
            for name, shape, dtype, offset in self._fields
        }
        if self._options.observation == "text":
            scenes, texts = texts[: self.size], texts[self.size :]
            # A Text space needs a closed alphabet, and a user's level may have any title.
            fields["text"] = tuple(
                text if text.isascii() else text.encode("ascii", "replace").decode()
                for text in scenes
            )
        fields["endings"] = {
            ended["slot"]: self._ending(ended, fields) for ended in map(json.loads, texts)
        }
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

    def _request(self, shared: str) -> Json:
        options = self._options
        return options.hardest_game() | {
            "op": "batch",
            "size": self.size,
            "observation": options.observation,
            "radius": options.radius,
            "macros": options.macros,
            "maxSteps": options.max_episode_steps,
            "threads": options.threads,
            "shared": shared,
            "ahead": self._ahead,
            "endings": True,
        }

    def _highest(self, name: str, shape: tuple[int, ...], dtype: np.dtype[Any]) -> Any:
        """With 255 for every plane, libraries would take the map for a picture."""
        if name != "map":
            return np.iinfo(dtype).max
        codes = [len(self.layout[kind]) - 1 for kind in ("terrains", "items", "monsters")]
        planes = np.minimum([*codes, 255, _HIGHEST_SIGHT], 255).astype(dtype)
        return np.broadcast_to(planes[:, None, None], shape)

    def _ending(self, progress: Json, fields: Fields) -> Fields:
        slot = progress["slot"]
        if not self._options.trial:
            return ending(progress)
        if not self._counted[slot]:
            self._counted[slot] = True
            self._options.record(self._levels[slot], bool(fields["won"][slot]))
        return ending(progress) | {"trial_level": self._levels[slot]}


def infos(fields: Fields) -> Fields:
    return {name: fields[name] for name in ("action_mask", "score", "won")}


def ending(progress: Json) -> Fields:
    """What `info` gains at an episode's end."""
    return {
        "floor": progress["floor"],
        "achievements": tuple(progress["achievements"]),
        "cause_of_death": progress["causeOfDeath"],
    }


def of_game(batched: Any, slot: int) -> Any:
    """One game's part of the observations or infos."""
    if isinstance(batched, dict):
        return {name: value[slot] for name, value in batched.items()}
    return batched[slot]


def info_of_game(fields: Fields, slot: int) -> Fields:
    return {**of_game(infos(fields), slot), **fields["endings"].get(slot, {})}
