"""Trains PPO on one CPU core: `python ppo.py classic`, or a trial family such as `boulders`."""

import argparse
import sys
import time
from statistics import fmean
from typing import Any

import numpy as np
import torch
from gymnasium import spaces
from numpy.lib.stride_tricks import sliding_window_view
from stable_baselines3 import PPO
from stable_baselines3.common.callbacks import BaseCallback
from stable_baselines3.common.distributions import CategoricalDistribution
from stable_baselines3.common.policies import MultiInputActorCriticPolicy
from stable_baselines3.common.torch_layers import BaseFeaturesExtractor
from stable_baselines3.common.vec_env import VecEnv, VecEnvWrapper, VecNormalize

from undercroft.gym import Curriculum
from undercroft.gym.sb3 import UndercroftVecEnv

RADIUS = 5
SIDE = 2 * RADIUS + 1
WIDTH = 128
DUNGEONS = ("classic", "depths")


class Footprints(VecEnvWrapper):
    """Shows the tiles that were walked on, and pays a bonus for each new one.

    In a dungeon the score is too sparse to learn from: a random walk seldom finds the stairs.
    """

    def __init__(self, envs: VecEnv, bonus: float) -> None:
        assert isinstance(envs.observation_space, spaces.Dict)
        added = {"walked": spaces.Box(0, 1, (SIDE, SIDE), np.int8)}
        super().__init__(envs, spaces.Dict({**envs.observation_space.spaces, **added}))
        self.bonus = bonus
        self.games = np.arange(self.num_envs)
        self.floors = np.zeros(self.num_envs)
        self.walked = np.zeros((self.num_envs, 100 + SIDE, 100 + SIDE), np.int8)
        self.windows = sliding_window_view(self.walked, (SIDE, SIDE), (1, 2))

    def reset(self) -> Any:
        return self.walk(self.venv.reset(), True)[0]

    def step_wait(self) -> Any:
        seen, rewards, dones, infos = self.venv.step_wait()
        for i in np.flatnonzero(dones):
            last = infos[i]["terminal_observation"]
            last["walked"] = self.windows[i, last["stats"][1], last["stats"][0]].copy()
        seen, new = self.walk(seen, dones)
        return seen, rewards + self.bonus * (new & ~dones), dones, infos

    def walk(self, seen: Any, restarted: Any) -> tuple[Any, Any]:
        x, y, floors = seen["stats"][:, :3].T
        self.walked[restarted | (floors != self.floors)] = 0
        self.floors = floors
        new = self.walked[self.games, y + RADIUS, x + RADIUS] == 0
        self.walked[self.games, y + RADIUS, x + RADIUS] = 1
        return seen | {"walked": self.windows[self.games, y, x]}, new


class Tiles(BaseFeaturesExtractor):
    """The map's codes are names, not amounts, so each gets a plane of its own."""

    def __init__(self, space: spaces.Dict, kinds: int) -> None:
        super().__init__(space, WIDTH)
        self.kinds = torch.arange(1, kinds).view(1, -1, 1, 1)
        self.layer = torch.nn.Linear((kinds + 2) * SIDE**2 + 1, WIDTH)

    def forward(self, seen: dict[str, Any]) -> Any:
        tiles, stats = seen["map"], seen["stats"]
        planes = torch.cat([tiles[:, :1] == self.kinds, tiles[:, 1:3] > 0], 1).flatten(1)
        health = stats[:, 4:5] / stats[:, 5:6]
        return self.layer(torch.cat([planes.float(), seen["walked"].flatten(1), health], 1)).relu()


class Masked(MultiInputActorCriticPolicy):
    """Never chooses an action that would do nothing."""

    def extract_features(self, obs: Any, features_extractor: Any = None) -> Any:
        self.mask = obs["action_mask"]
        return super().extract_features(obs, features_extractor)

    def get_distribution(self, obs: Any) -> Any:
        self.mask = obs["action_mask"]
        return super().get_distribution(obs)

    def _get_action_dist_from_latent(self, latent_pi: Any) -> Any:
        logits = self.action_net(latent_pi).masked_fill(self.mask == 0, -1e8)
        return CategoricalDistribution(logits.shape[1]).proba_distribution(logits)


class Curve(BaseCallback):
    """Prints and keeps the mean score of each thirtieth of the time, and stops when that is up."""

    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.points: list[dict[str, float]] = []
        self._seconds = seconds
        self._began = time.monotonic()
        self._ended: list[dict[str, Any]] = []

    def _on_step(self) -> bool:
        self._ended += [self.locals["infos"][i] for i in np.flatnonzero(self.locals["dones"])]
        spent = time.monotonic() - self._began
        if self._ended and spent >= (len(self.points) + 1) * self._seconds / 30:
            point: dict[str, float] = {"seconds": round(spent), "steps": self.num_timesteps}
            for name in ("score", "trial_level"):
                point[name] = round(fmean(info.get(name, 0) for info in self._ended), 2)
            self.points.append(point)
            self._ended = []
            print(point, file=sys.stderr)
        return spent < self._seconds


def environment(task: str, games: int, **options: Any) -> Footprints:
    options |= {"ruleset": task} if task in DUNGEONS else {"trial": task}
    envs = UndercroftVecEnv(games, mask_in_observation=True, radius=RADIUS, threads=1, **options)
    return Footprints(envs, 0.05 if task in DUNGEONS else 0)


def train(task: str, minutes: float) -> tuple[PPO, list[dict[str, float]]]:
    """Gives the model and its learning curve."""
    torch.set_num_threads(1)
    dungeon = task in DUNGEONS
    level = {"max_episode_steps": 1000} if dungeon else {"trial_level": Curriculum()}
    envs = environment(task, 128, split="train", **level)
    model = PPO(
        Masked,
        VecNormalize(envs, norm_obs=False),
        learning_rate=1e-3,
        n_steps=32,
        batch_size=1024,
        n_epochs=2,
        gamma=0.99 if dungeon else 0.95,
        ent_coef=0.02,
        policy_kwargs={
            "features_extractor_class": Tiles,
            "features_extractor_kwargs": {"kinds": len(envs.layout["terrains"])},
            "net_arch": [WIDTH],
            "activation_fn": torch.nn.ReLU,
        },
        seed=0,
        device="cpu",
    )
    curve = Curve(60 * minutes)
    model.learn(10**12, curve)
    envs.close()
    return model, curve.points


if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("task")
    flags.add_argument("--minutes", type=float, default=10)
    chosen = flags.parse_args()
    train(chosen.task, chosen.minutes)[0].save(f"ppo-{chosen.task}")
