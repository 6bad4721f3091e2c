"""Prints steps a second as JSON, for `undercroft bench gym`. The argument is seconds a figure."""

import contextlib
import json
import sys
import time

import gymnasium
import numpy as np

from undercroft.gym import UndercroftVectorEnv

GAMES = 512
MOVES = 8


def rate(envs, choices, seconds):
    """Random actions, with the resets that they lead to, after a warm-up of a third as long."""
    chooser = np.random.default_rng(0)

    def run(duration):
        steps, began = 0, time.perf_counter()
        while time.perf_counter() - began < duration:
            envs.step(chooser.integers(choices, size=GAMES))
            steps += GAMES
        return steps / (time.perf_counter() - began)

    with contextlib.closing(envs):
        envs.reset(seed=0)
        run(seconds / 3)
        return run(seconds)


def main():
    seconds = float(sys.argv[1])
    rates = {"cartpole": rate(gymnasium.make_vec("CartPole-v1", GAMES, "sync"), 2, seconds)}
    for ruleset in ("classic", "depths"):
        rates[ruleset] = rate(UndercroftVectorEnv(GAMES, ruleset=ruleset), MOVES, seconds)
    print(json.dumps(rates))


main()
