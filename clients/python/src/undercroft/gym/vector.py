"""Many games as one Gymnasium vector environment."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import NDArray

from undercroft.gym.batch import KEEP, RENDER_MODES, RESET, Batch, Fields, Options, infos, next_seed


class UndercroftVectorEnv(VectorEnv[Any, Any, NDArray[Any]]):
    """Gives what a `SyncVectorEnv` of `UndercroftEnv`s would, with one message a step.

    A game that has ended starts again on the next step, which ignores its action.
    """

    metadata = {  # noqa: RUF012
        "render_modes": RENDER_MODES,
        "render_fps": 10,
        "autoreset_mode": AutoresetMode.NEXT_STEP,
    }

    def __init__(self, num_envs: int = 1, render_mode: str | None = None, **options: Any) -> None:
        self.closed = True  # There is nothing to close if the next line raises.
        self._batch = Batch(num_envs, Options(**options), render_mode)
        self.closed = False
        self._generators = [seeding.np_random()[0] for _ in range(num_envs)]
        self._ended: NDArray[np.bool_] | None = None
        self.num_envs = num_envs
        self.render_mode = render_mode
        self.layout = self._batch.layout
        self.single_action_space = self._batch.action_space()
        self.single_observation_space = self._batch.observation_space()
        self.action_space = batch_space(self.single_action_space, num_envs)
        self.observation_space = batch_space(self.single_observation_space, num_envs)

    def reset(
        self,
        *,
        seed: int | Sequence[int | None] | None = None,
        options: dict[str, Any] | None = None,
    ) -> tuple[Any, dict[str, Any]]:
        """One seed S gives the games S, S+1, and so on. `options["reset_mask"]` picks some."""
        seeds = self._seeds(seed)
        chosen = np.ones(self.num_envs, bool)
        if options and "reset_mask" in options and self._ended is not None:
            chosen &= options["reset_mask"]
        dungeons = [self._reseed(slot, seeds[slot]) for slot in np.flatnonzero(chosen).tolist()]
        fields = self._batch.step(np.where(chosen, RESET, KEEP).astype(np.uint8), dungeons)
        self._ended = fields["terminated"] | fields["truncated"]
        return self._batch.observations(fields), self._infos(fields)

    def step(
        self, actions: Any
    ) -> tuple[Any, NDArray[Any], NDArray[Any], NDArray[Any], dict[str, Any]]:
        if self._ended is None:
            raise ResetNeeded("call reset() first")
        commands = self._commands(np.asarray(actions))
        restarting = np.flatnonzero(self._ended)
        commands[restarting] = RESET
        fields = self._batch.step(commands, [next_seed(self._generators[i]) for i in restarting])
        self._ended = fields["terminated"] | fields["truncated"]
        return (
            self._batch.observations(fields),
            fields["reward"],
            fields["terminated"],
            fields["truncated"],
            self._infos(fields),
        )

    def render(self) -> tuple[Any, ...] | None:
        if self.render_mode is None:
            return None
        return tuple(self._batch.render(slot, self.render_mode) for slot in range(self.num_envs))

    def close_extras(self, **kwargs: Any) -> None:
        self._batch.headless.close()

    def _commands(self, actions: NDArray[Any]) -> NDArray[np.uint8]:
        count = len(self.layout["actions"])
        well_formed = actions.shape == (self.num_envs,) and actions.dtype.kind in "iu"
        if not well_formed or actions.min() < 0 or actions.max() >= count:
            raise ValueError(f"actions must be {self.num_envs} integers from 0 to {count - 1}")
        return actions.astype(np.uint8)

    def _seeds(self, seed: int | Sequence[int | None] | None) -> Sequence[int | None]:
        if seed is None:
            return [None] * self.num_envs
        if isinstance(seed, int):
            super().reset(seed=seed)
            return range(seed, seed + self.num_envs)
        if len(seed) != self.num_envs:
            raise ValueError(f"give one seed, or one for each of the {self.num_envs} games")
        return seed

    def _reseed(self, slot: int, seed: int | None) -> int:
        if seed is None:
            return next_seed(self._generators[slot])
        self._generators[slot] = seeding.np_random(seed)[0]
        return seed

    def _infos(self, fields: Fields) -> Fields:
        """Gymnasium pairs each entry with one that says which games have it."""
        entries = infos(fields)
        return entries | {f"_{name}": np.ones(self.num_envs, bool) for name in entries}
