"""Many games as one Gymnasium vector environment."""

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import NDArray

from undercroft.gym.batch import (
    KEEP,
    RENDER_MODES,
    RESET,
    Batch,
    Fields,
    info_of_game,
    infos,
    of_game,
)
from undercroft.gym.options import Options
from undercroft.gym.seeds import Seed, Seeds

Step = tuple[Any, NDArray[Any], NDArray[Any], NDArray[Any], dict[str, Any]]


class UndercroftVectorEnv(VectorEnv[Any, Any, NDArray[Any]]):
    """Gives what a `SyncVectorEnv` of `UndercroftEnv`s would, with one message a step.

    By default a game that has ended starts again on the next step, which ignores its action.
    """

    metadata = {  # noqa: RUF012
        "render_modes": RENDER_MODES,
        "render_fps": 10,
        "autoreset_mode": AutoresetMode.NEXT_STEP,
    }

    def __init__(
        self,
        num_envs: int = 1,
        render_mode: str | None = None,
        *,
        autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
        **options: Any,
    ) -> None:
        self.closed = True  # There is nothing to close if the next lines raise.
        self.autoreset_mode = AutoresetMode(autoreset_mode)
        self._batch = Batch(num_envs, Options(**options), render_mode, ahead=True)
        self.closed = False
        self._seeds = Seeds(num_envs)
        self._ended: list[int] | None = None
        self.metadata = self.metadata | {"autoreset_mode": self.autoreset_mode}
        self.num_envs = num_envs
        self.render_mode = render_mode
        self.layout = self._batch.layout
        self.single_action_space = self._batch.action_space()
        self.single_observation_space = self._batch.observation_space()
        self.action_space = batch_space(self.single_action_space, num_envs)
        self.observation_space = batch_space(self.single_observation_space, num_envs)

    def reset(
        self, *, seed: Seed = None, options: dict[str, Any] | None = None
    ) -> tuple[Any, dict[str, Any]]:
        """One seed S gives the games S, S+1, and so on. `options["reset_mask"]` picks some."""
        seeds = self._seeds.for_each(seed)
        if isinstance(seed, int):
            super().reset(seed=seed)
        chosen = np.ones(self.num_envs, bool)
        if options and "reset_mask" in options and self._ended is not None:
            chosen &= options["reset_mask"]
        self._send(self._keep(), np.flatnonzero(chosen).tolist(), seeds)
        fields = self._receive()
        return self._batch.observations(fields), self._infos(fields)

    def step(self, actions: Any) -> Step:
        self.step_async(actions)
        return self.step_wait()

    def step_async(self, actions: Any) -> None:
        """Starts a step and returns at once, so that the caller can think meanwhile."""
        if self._ended is None:
            raise ResetNeeded("call reset() first")
        restarting = self._ended if self.autoreset_mode == AutoresetMode.NEXT_STEP else []
        self._send(self._commands(np.asarray(actions)), restarting)

    def step_wait(self) -> Step:
        fields = self._receive()
        results = (fields["reward"], fields["terminated"], fields["truncated"])
        if self.autoreset_mode != AutoresetMode.SAME_STEP or not fields["endings"]:
            return (self._batch.observations(fields), *results, self._infos(fields))
        finals: Fields = {}
        for slot in fields["endings"]:
            last = of_game(self._batch.observations(fields), slot)
            final = {"final_obs": copy.deepcopy(last), "final_info": info_of_game(fields, slot)}
            finals = self._add_info(finals, final, slot)
        results = copy.deepcopy(results)
        self._send(self._keep(), list(fields["endings"]))
        fields = self._receive()
        return (self._batch.observations(fields), *results, self._infos(fields) | finals)

    def render(self) -> tuple[Any, ...] | None:
        if self.render_mode is None:
            return None
        return tuple(self._batch.render(slot, self.render_mode) for slot in range(self.num_envs))

    def close_extras(self, **kwargs: Any) -> None:
        self._batch.headless.close()

    def _send(
        self,
        commands: NDArray[np.uint8],
        restarting: list[int],
        seeds: Sequence[int | None] | None = None,
    ) -> None:
        if restarting:
            commands[restarting] = RESET
        now = [self._seeds.take(slot, seeds[slot] if seeds else None) for slot in restarting]
        self._batch.send(commands, now, [self._seeds.coming[slot] for slot in restarting])

    def _receive(self) -> Fields:
        fields = self._batch.receive()
        self._ended = list(fields["endings"])
        return fields

    def _keep(self) -> NDArray[np.uint8]:
        return np.full(self.num_envs, KEEP, np.uint8)

    def _commands(self, actions: NDArray[Any]) -> NDArray[np.uint8]:
        count = len(self.layout["actions"])
        well_formed = actions.shape == (self.num_envs,) and actions.dtype.kind in "iu"
        if not well_formed or actions.min() < 0 or actions.max() >= count:
            raise ValueError(f"actions must be {self.num_envs} integers from 0 to {count - 1}")
        return actions.astype(np.uint8)

    def _infos(self, fields: Fields) -> Fields:
        """Gymnasium pairs each entry with one that says which games have it."""
        entries = infos(fields)
        entries |= {f"_{name}": np.ones(self.num_envs, bool) for name in entries}
        for slot, ending in fields["endings"].items():
            entries = self._add_info(entries, ending, slot)
        return entries
