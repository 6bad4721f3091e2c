"""Other libraries' training loops, on our environments as they are."""

import contextlib
import runpy

import gymnasium
import numpy as np
import pytest
import torch
from conftest import CLIENT
from stable_baselines3 import PPO
from stable_baselines3.common.env_checker import check_env
from stable_baselines3.common.vec_env import DummyVecEnv

from undercroft.gym import UndercroftEnv
from undercroft.gym.sb3 import UndercroftVecEnv

CLASSIC = "Undercroft/Classic-v1"
torch.set_num_threads(1)


def test_stable_baselines_trains_on_the_default_environment():
    with gymnasium.make(CLASSIC) as env:
        with pytest.warns(UserWarning, match="image"):  # The checker takes any 3D bytes for one.
            check_env(env.unwrapped)
        model = PPO("MultiInputPolicy", env, n_steps=64, n_epochs=1).learn(64)
        assert model.predict(env.reset(seed=0)[0])[0] in env.action_space
        assert model.observation_space == env.observation_space


def test_the_vec_env_gives_what_stable_baselines_own_would():
    ours = UndercroftVecEnv(2, max_episode_steps=5)
    theirs = DummyVecEnv([lambda: UndercroftEnv(max_episode_steps=5)] * 2)
    with contextlib.closing(ours), contextlib.closing(theirs):
        assert ours.seed(3) == theirs.seed(3)
        np.testing.assert_equal(ours.reset(), dict(theirs.reset()))
        for step in range(12):
            actions = np.array([step % 8, 3])
            *answer, infos = ours.step(actions)
            *expected, expected_infos = theirs.step(actions)
            np.testing.assert_equal(answer, [dict(expected[0]), *expected[1:]])
            for info, expected_info in zip(infos, expected_infos, strict=True):
                assert info.pop("is_success", None) is (False if step % 5 == 4 else None)
                np.testing.assert_equal({"TimeLimit.truncated": False} | info, expected_info)
            np.testing.assert_equal(
                ours.env_method("action_masks"), theirs.env_method("action_masks")
            )


def test_the_wrappers_of_a_cleanrl_loop_fit():
    def make():
        env = gymnasium.wrappers.FlattenObservation(UndercroftEnv(max_episode_steps=3))
        return gymnasium.wrappers.RecordEpisodeStatistics(env)

    with contextlib.closing(gymnasium.vector.SyncVectorEnv([make])) as envs:
        envs.reset(seed=0)
        observations, *_, infos = [envs.step(torch.tensor([0]).numpy()) for _ in range(3)][-1]
        assert torch.Tensor(observations).shape == (1, *envs.single_observation_space.shape)
        assert (infos["episode"]["l"][0], infos["floor"][0]) == (3, 1)


def test_the_example_trains_and_never_chooses_a_masked_action():
    example = runpy.run_path(str(CLIENT / "examples/ppo.py"))
    model, _ = example["train"]("boulders", 0.03)
    with contextlib.closing(example["environment"]("boulders", 50)) as envs:
        actions, _ = model.predict(envs.reset())
        assert envs.action_masks()[np.arange(50), actions].all()
