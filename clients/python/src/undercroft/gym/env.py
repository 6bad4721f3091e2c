"""One game as a Gymnasium environment."""

from typing import Any

import gymnasium
import numpy as np
from gymnasium.error import ResetNeeded

from undercroft.gym.batch import RENDER_MODES, RESET, Batch, Fields, info_of_game, of_game
from undercroft.gym.options import Options
from undercroft.gym.seeds import next_seed


class UndercroftEnv(gymnasium.Env[Any, np.int64]):
    """The reward is the gain in score. `Options` lists the keyword arguments.

    `reset(seed=7)` gives the dungeon that the server gives for the seed 7. A victory or a death
    terminates an episode; the ruleset's turn cap truncates it.
    """

    metadata = {"render_modes": RENDER_MODES, "render_fps": 10}  # noqa: RUF012

    def __init__(self, render_mode: str | None = None, **options: Any) -> None:
        self._batch = Batch(1, Options(**options), render_mode)
        self._fields: Fields | None = None
        self.render_mode = render_mode
        self.layout = self._batch.layout
        self.action_space = self._batch.action_space()
        self.observation_space = self._batch.observation_space()

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Any, dict[str, Any]]:
        super().reset(seed=seed)
        dungeon = next_seed(self.np_random) if seed is None else seed
        self._fields = self._batch.step(np.array([RESET], np.uint8), [dungeon])
        return of_game(self._batch.observations(self._fields), 0), info_of_game(self._fields, 0)

    def step(self, action: np.int64 | int) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        self._started()
        if not self.action_space.contains(action):
            raise ValueError(f"{action!r} is not an action of {self.action_space}")
        fields = self._fields = self._batch.step(np.array([action], np.uint8))
        return (
            of_game(self._batch.observations(fields), 0),
            float(fields["reward"][0]),
            bool(fields["terminated"][0]),
            bool(fields["truncated"][0]),
            info_of_game(fields, 0),
        )

    def action_masks(self) -> Any:
        """Which actions would do something now; sb3-contrib looks for this name."""
        return self._started()["action_mask"][0].astype(bool)

    def render(self) -> Any:
        self._started()
        return self._batch.render(0, self.render_mode) if self.render_mode else None

    def close(self) -> None:
        self._batch.headless.close()

    def _started(self) -> Fields:
        if self._fields is None:
            raise ResetNeeded("call reset() first")
        return self._fields
