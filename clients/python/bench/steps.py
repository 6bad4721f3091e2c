"""Prints steps a second as JSON, for `undercroft bench gym`.

The arguments are the seconds for each figure, and the figures' names. It also runs on the last
release's package, so only `halves` uses anything newer.
"""

import contextlib
import json
import sys
import time

import gymnasium
import numpy as np

from undercroft.gym import UndercroftVectorEnv

GAMES = 512
KINDS = {
    "classic": (GAMES, {"ruleset": "classic"}),
    "depths": (GAMES, {"ruleset": "depths"}),
    "pixels": (64, {"ruleset": "depths", "observation": "pixels"}),
    "text": (GAMES, {"ruleset": "depths", "observation": "text"}),
    "macros": (GAMES, {"ruleset": "depths", "macros": True}),
}
CHOOSER = np.random.default_rng(0)


def legal_actions(infos):
    """One for each game, drawn evenly from its mask."""
    games, actions = infos["action_mask"].shape
    legal = np.flatnonzero(infos["action_mask"].view(bool))
    starts = np.searchsorted(legal, np.arange(games + 1) * actions)
    drawn = starts[:-1] + (CHOOSER.random(games) * (starts[1:] - starts[:-1])).astype(int)
    return legal[drawn] % actions


def rate(step, seconds):
    """After a warm-up as long, for the JIT compiler. `step` returns how many games it stepped."""

    def run(duration):
        steps, began = 0, time.perf_counter()
        while time.perf_counter() - began < duration:
            steps += step()
        return steps / (time.perf_counter() - began)

    run(seconds)
    return run(seconds)


def whole(envs, choose, seconds):
    infos = envs.reset(seed=0)[-1]

    def step():
        nonlocal infos
        infos = envs.step(choose(infos))[-1]
        return envs.num_envs

    with contextlib.closing(envs):
        return rate(step, seconds)


def halves(seconds):
    """Each half is stepped while the other's actions are chosen."""
    pair = [UndercroftVectorEnv(GAMES // 2, threads=1, copy=False) for _ in range(2)]
    for i, half in enumerate(pair):
        half.step_async(legal_actions(half.reset(seed=i * GAMES)[-1]))

    def step():
        for half in pair:
            half.step_async(legal_actions(half.step_wait()[-1]))
        return GAMES

    with contextlib.closing(pair[0]), contextlib.closing(pair[1]):
        return rate(step, seconds)


def measure(name, seconds):
    if name == "cartpole":
        envs = gymnasium.make_vec("CartPole-v1", GAMES, "sync")
        return whole(envs, lambda _: CHOOSER.integers(2, size=GAMES), seconds)
    if name == "halves":
        return halves(seconds)
    games, options = KINDS[name]
    return whole(UndercroftVectorEnv(games, **options), legal_actions, seconds)


print(json.dumps({name: measure(name, float(sys.argv[1])) for name in sys.argv[2:]}))
