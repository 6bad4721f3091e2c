import contextlib
import json
import subprocess

import numpy as np
import pytest
from conftest import ROOT

from undercroft.gym import TEST_SEEDS, TRAINING_SEEDS, PromptEnv, PromptVectorEnv
from undercroft.gym.options import Options


@pytest.fixture(scope="module")
def envs():
    with contextlib.closing(PromptVectorEnv(4, group=2, max_calls=3, split="test")) as made:
        yield made


def test_a_group_shares_a_seed_and_its_rollouts_part_ways(envs):
    prompts, infos = envs.reset(seed=TEST_SEEDS.stop + 5)
    assert infos["seed"].tolist() == [5, 5, 6, 6]
    assert prompts[0] == prompts[1] != prompts[2]
    prompts, _, _, _, infos = envs.step(["Action: wait", "", "\ud800 語" * 100_000, "explore"])
    assert infos["miss"].tolist() == [False, True, True, False]
    assert " turn 1 " in prompts[0]
    assert " turn 0 " in prompts[1]
    assert all(seed in TEST_SEEDS for seed in envs.reset()[1]["seed"].tolist())


def test_rollouts_start_from_a_snapshot_as_often_as_wanted(envs):
    envs.reset(seed=0)
    prompts = envs.step(["explore"] * 4)[0]
    snapshot = envs.snapshot(2)
    after = envs.step(["explore"] * 4)[0]
    for _ in range(2):
        assert envs.reset(options={"snapshot": snapshot})[0] == (prompts[2],) * 4
        assert envs.step(["explore"] * 4)[0] == (after[2],) * 4


def test_a_game_that_only_misses_is_truncated_and_waits_for_its_reset(envs):
    envs.reset(seed=0)
    assert [envs.step(["?"] * 4)[3].all() for _ in range(3)] == [False, False, True]
    envs.reset(options={"reset_mask": np.array([True, True, False, False])})
    _, _, terminated, truncated, infos = envs.step(["wait", "wait", None, None])
    assert truncated.tolist() == infos["_floor"].tolist() == [False, False, True, True]
    assert not terminated.any()
    with pytest.raises(ValueError, match="each of the 4 games"):
        envs.step("wait")


def test_the_usual_ruleset_stays_on_version_1():
    chosen = [Options(), Options(level="one-boulder"), Options(trial="keys"), Options("mine")]
    pinned = [options.pinned().ruleset for options in chosen]
    assert pinned == ["classic@1", "depths@1", "trials@1", "mine"]


def test_a_level_may_be_a_numpy_integer():
    assert json.dumps(Options(trial="keys", trial_level=np.int64(3)).next_level()) == "3"


def test_exported_chats_are_what_the_environment_shows_and_they_pass():
    solve = [ROOT / "undercroft", "trials", "solve", "levers", "--level=4", "--count=3", "--chat"]
    chats = [json.loads(line) for line in subprocess.check_output(solve).splitlines()]
    assert [int(chat["seed"]) for chat in chats] == list(TRAINING_SEEDS[:3])
    with PromptEnv(trial="levers", trial_level=4, split="train") as env:
        for seed, chat in enumerate(chats):
            system, *exchanges = (message["content"] for message in chat["messages"])
            assert system == env.system
            assert len(exchanges) > 2
            prompt, _ = env.reset(seed=seed)
            for asked, reply in zip(exchanges[::2], exchanges[1::2], strict=True):
                assert prompt == asked
                prompt, reward, terminated, _, info = env.step(reply)
            assert (reward, terminated, info["won"]) == (100, True, True)
