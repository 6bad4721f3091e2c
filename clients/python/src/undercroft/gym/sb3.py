"""Many games in one process, as a vector environment of Stable-Baselines3."""

from typing import Any

import gymnasium
import numpy as np
from gymnasium.vector import AutoresetMode
from numpy.typing import NDArray
from stable_baselines3.common.vec_env.base_vec_env import (
    VecEnv,
    VecEnvIndices,
    VecEnvObs,
    VecEnvStepReturn,
)

from undercroft.gym.batch import Fields
from undercroft.gym.vector import UndercroftVectorEnv


class UndercroftVecEnv(VecEnv):
    """Takes the options of the Gymnasium environments.

    With `mask_in_observation`, the arrays gain `action_mask`, for a policy that masks its actions.
    """

    def __init__(
        self,
        num_envs: int = 1,
        render_mode: str | None = None,
        *,
        mask_in_observation: bool = False,
        **options: Any,
    ) -> None:
        observation = options.get("observation", "arrays")
        if observation == "text" or (mask_in_observation and observation != "arrays"):
            raise ValueError("Stable-Baselines3 takes arrays, or pixels with no mask in them")
        if not options.get("copy", True):
            raise ValueError("Stable-Baselines3 keeps the last observation, so it needs copies")
        self.games = UndercroftVectorEnv(
            num_envs, render_mode, autoreset_mode=AutoresetMode.SAME_STEP, **options
        )
        self.layout = self.games.layout
        self._with_mask = mask_in_observation
        self._masks = np.ones((num_envs, len(self.layout["actions"])), np.int8)
        space = self.games.single_observation_space
        if mask_in_observation and isinstance(space, gymnasium.spaces.Dict):
            mask = gymnasium.spaces.Box(0, 1, self._masks.shape[1:], np.int8)
            space = gymnasium.spaces.Dict({**space.spaces, "action_mask": mask})
        super().__init__(num_envs, space, self.games.single_action_space)

    def reset(self) -> VecEnvObs:
        observations, infos = self.games.reset(seed=self._seeds)
        self._reset_seeds()
        self._reset_options()
        self._masks = infos["action_mask"]
        self.reset_infos = _split(infos, self.num_envs)
        return self._observed(observations, self._masks)

    def step_async(self, actions: NDArray[Any]) -> None:
        self.games.step_async(actions)

    def step_wait(self) -> VecEnvStepReturn:
        observations, rewards, terminated, truncated, infos = self.games.step_wait()
        self._masks = infos["action_mask"]
        each = _split(infos, self.num_envs)
        for slot in np.flatnonzero(terminated | truncated).tolist():
            final = infos["final_info"]
            self.reset_infos[slot] = each[slot]
            each[slot] = {name: final[name][slot] for name in final if not name.startswith("_")}
            each[slot] |= {
                "terminal_observation": self._observed(
                    infos["final_obs"][slot], each[slot]["action_mask"]
                ),
                "TimeLimit.truncated": bool(truncated[slot]),
                "is_success": bool(each[slot]["won"]),
            }
        return self._observed(observations, self._masks), rewards, terminated | truncated, each

    def action_masks(self) -> NDArray[np.bool_]:
        return self._masks.astype(bool)

    def get_images(self) -> list[NDArray[Any] | None]:
        return list(self.games.render() or [None] * self.num_envs)

    def close(self) -> None:
        self.games.close()

    def get_attr(self, attr_name: str, indices: VecEnvIndices = None) -> list[Any]:
        """All games share their attributes."""
        owner = self if attr_name == "action_masks" else self.games
        return [getattr(owner, attr_name) for _ in self._get_indices(indices)]

    def set_attr(self, attr_name: str, value: Any, indices: VecEnvIndices = None) -> None:
        setattr(self.games, attr_name, value)

    def env_method(
        self,
        method_name: str,
        *method_args: Any,
        indices: VecEnvIndices = None,
        **method_kwargs: Any,
    ) -> list[Any]:
        """The one method that a game has for itself is `action_masks`, which sb3-contrib calls."""
        if method_name != "action_masks":
            raise AttributeError(f"a game has no method {method_name!r}")
        masks = self.action_masks()
        return [masks[slot] for slot in self._get_indices(indices)]

    def env_is_wrapped(
        self,
        wrapper_class: type[gymnasium.Wrapper[Any, Any, Any, Any]],
        indices: VecEnvIndices = None,
    ) -> list[bool]:
        return [False for _ in self._get_indices(indices)]

    def _observed(self, observations: Any, masks: Any) -> VecEnvObs:
        observed: VecEnvObs = (
            observations | {"action_mask": masks} if self._with_mask else observations
        )
        return observed


def _split(infos: Fields, games: int) -> list[Fields]:
    """A dictionary for each game, with what all games have."""
    masks, scores, won = infos["action_mask"], infos["score"].tolist(), infos["won"].tolist()
    return [{"action_mask": masks[i], "score": scores[i], "won": won[i]} for i in range(games)]
