import contextlib

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env, data_equivalence
from gymnasium.vector import AutoresetMode, SyncVectorEnv

from undercroft import ApiError, UndercroftError
from undercroft.gym import TRAINING_SEEDS, Curriculum, PromptEnv, UndercroftEnv, UndercroftVectorEnv

CLASSIC = "Undercroft/Classic-v1"
ONE_PUSH = "#####\n#@$.#\n#####\n"


@pytest.fixture(scope="module")
def env():
    with UndercroftEnv() as classic:
        yield classic


def plain(value):
    """Lists in place of arrays, which may hold dictionaries of more arrays."""
    if isinstance(value, dict):
        return {name: plain(part) for name, part in value.items()}
    if isinstance(value, np.ndarray) and value.dtype != object:
        return value.tolist()
    return [plain(part) for part in value] if isinstance(value, tuple | np.ndarray) else value


def episode(env, seed, steps=400):
    """Plays actions that the mask allows, and returns all that the environment answered."""
    chooser = np.random.default_rng(0)
    answers = [env.reset(seed=seed)]
    for _ in range(steps):
        answers.append(env.step(chooser.choice(np.flatnonzero(answers[-1][-1]["action_mask"]))))
        if answers[-1][2] or answers[-1][3]:
            break
    return tuple(answers)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "options"),
    [
        (CLASSIC, {}),
        (CLASSIC, {"observation": "text", "macros": True}),
        (CLASSIC, {"observation": "pixels", "radius": 4}),
        ("Undercroft/Depths-v1", {}),
        ("Undercroft/Trials-v1", {"trial": "boulders", "trial_level": 2}),
        ("Undercroft/Prompt-v1", {"track": "plain", "render_mode": None}),
        ("Undercroft/Depths-v1", {"level": ONE_PUSH}),
    ],
)
def test_check_env_passes(name, options):
    # Rendering does not depend on the options, and each mode that is checked starts a process.
    thorough = name == CLASSIC and not options
    with gymnasium.make(name, **options) as made:
        check_env(made.unwrapped, skip_render_check=not thorough, skip_close_check=not thorough)


def test_a_seed_reproduces_an_episode(env):
    first = episode(env, 7)
    assert not data_equivalence(first, episode(env, 8))
    assert data_equivalence(first, episode(env, 7), exact=True)


def test_a_seed_is_the_arenas_seed(env, headless):
    observation, _ = env.reset(seed=7)
    player = headless.create({"seed": 7})["observation"]["player"]
    stats = dict(zip(env.layout["stats"], observation["stats"], strict=True))
    assert [stats["x"], stats["y"], stats["hp"]] == [*player["position"], player["hp"]]


def test_rewards_add_up_to_the_score():
    with UndercroftEnv(macros=True) as env:
        _, info = env.reset(seed=1)
        total, terminated = 0.0, False
        wanted = [env.layout["actions"].index(name) for name in ("fight", "explore", "descend")]
        for _ in range(2000):
            action = next((a for a in wanted if info["action_mask"][a]), wanted[1])
            _, reward, terminated, truncated, info = env.step(action)
            total += reward
            if terminated or truncated:
                break
        assert terminated
        assert total == info["score"] > 0


def test_a_victory_terminates_and_a_cap_truncates():
    with UndercroftEnv(level=ONE_PUSH, max_episode_steps=2) as env:
        east, wait = (env.layout["actions"].index(name) for name in ("move:east", "wait"))
        env.reset(seed=0)
        *_, terminated, truncated, info = env.step(east)
        assert (terminated, truncated, info["won"]) == (True, False, True)
        env.reset(seed=0)
        assert env.step(wait)[2:4] == (False, False)
        assert env.step(wait)[2:4] == (False, True)


@pytest.mark.parametrize("mode", [AutoresetMode.NEXT_STEP, AutoresetMode.SAME_STEP])
def test_the_vector_env_gives_what_gymnasiums_own_would(mode):
    ours = gymnasium.make_vec(CLASSIC, 2, max_episode_steps=25, autoreset_mode=mode)
    theirs = SyncVectorEnv([lambda: UndercroftEnv(max_episode_steps=25)] * 2, autoreset_mode=mode)
    with contextlib.closing(ours), contextlib.closing(theirs):
        assert isinstance(ours, UndercroftVectorEnv)
        assert ours.observation_space == theirs.observation_space
        np.testing.assert_equal(ours.reset(seed=3), theirs.reset(seed=3))
        ours.action_space.seed(0)
        truncations = 0
        for _ in range(80):
            actions = ours.action_space.sample() % 8
            answer = ours.step(actions)
            assert plain(answer) == plain(theirs.step(actions))
            assert answer[0] in ours.observation_space
            truncations += answer[3].sum()
        assert truncations >= 4
        one = np.array([False, True])
        np.testing.assert_equal(
            ours.reset(options={"reset_mask": one})[0], theirs.reset(options={"reset_mask": one})[0]
        )
        with pytest.raises(ValueError, match="2 integers from 0 to"):
            ours.step([0, 255])


def test_arrays_stay_valid_unless_they_are_reused():
    for copy in (True, False):
        with contextlib.closing(UndercroftVectorEnv(2, copy=copy)) as envs:
            turn = envs.layout["stats"].index("turn")
            first = envs.reset(seed=0)[0]
            envs.step_async([0, 0])
            with pytest.raises(UndercroftError, match="step_wait"):
                envs.step([0, 0])
            assert envs.step_wait()[0]["stats"][0, turn] == 1
        assert first["stats"][0, turn] == (0 if copy else 1)


def test_closing_during_a_step_prints_nothing(capfd):
    with contextlib.closing(UndercroftVectorEnv(64, observation="text")) as envs:
        envs.reset(seed=0)
        envs.step_async([0] * 64)
    assert capfd.readouterr().err == ""


def test_an_episodes_last_info_says_how_it_ended():
    with UndercroftEnv(macros=True, ruleset="depths") as env:
        names = env.layout["actions"]
        _, info = env.reset(seed=1)
        while "floor" not in info:
            wanted = (names.index(name) for name in ("fight", "explore", "descend", "wait"))
            observation, _, terminated, _, info = env.step(
                next(a for a in wanted if info["action_mask"][a])
            )
    assert terminated
    assert info["floor"] == observation["stats"][env.layout["stats"].index("floor")] > 1
    assert info["cause_of_death"] in env.layout["monsters"]
    assert info["achievements"]


def test_a_curriculum_deals_harder_trials_once_enough_are_passed(headless):
    curriculum = Curriculum(last=2, window=2, threshold=1)
    with UndercroftEnv(trial="boulders", trial_level=curriculum, split="train") as env:
        levels = []
        for seed, solved in enumerate([True, False, True, True, False]):
            game = {"seed": TRAINING_SEEDS.start + seed}
            game_id = headless.create(game, trial="boulders", trial_level=curriculum.level)[
                "gameId"
            ]
            headless.play_bot(game_id, "solver")
            moves = [f"move:{turn['direction']}" for turn in headless.replay(game_id)["actions"]]
            env.reset(seed=seed)
            for name in moves if solved else ["wait"] * 500:
                *_, terminated, truncated, info = env.step(env.layout["actions"].index(name))
            assert (terminated, truncated, info["won"]) == (True, False, solved)
            levels.append(info["trial_level"])
    assert levels == [1, 1, 1, 1, 2]


def test_text_comes_for_each_game():
    with contextlib.closing(UndercroftVectorEnv(3, "ansi", observation="text")) as envs:
        texts, _ = envs.reset(seed=0)
        assert len(set(texts)) == 3
        assert texts == envs.render()


def test_mistakes_are_named(env):
    env.reset(seed=0)
    with pytest.raises(ValueError, match="not an action"):
        env.step(255)
    with pytest.raises(ApiError, match="radius"):
        UndercroftEnv(radius=0)
    with pytest.raises(ApiError, match="guided track"):
        UndercroftEnv(track="bare", macros=True)
    for make in (UndercroftEnv, PromptEnv):
        with pytest.raises(ApiError, match=r"trialLevel.*12"):
            make(trial="boulders", trial_level=Curriculum(last=13))
    with pytest.raises(ValueError, match="does not render"):
        PromptEnv(render_mode="human")
    with pytest.raises(ValueError, match="split"):
        UndercroftEnv(split="validation")
