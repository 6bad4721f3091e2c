"""Trains the example, then prints as JSON how it and the bot `random` score on unseen seeds.

It is for `undercroft bench learn`. The arguments are the task and the minutes of training.
"""

import json
import sys
from pathlib import Path

import numpy as np

from undercroft import Headless

sys.path.insert(0, str(Path(__file__).parent.parent / "examples"))
import ppo

GAMES = 200
TRIAL_LEVEL = 1


def scores_of_model(model, task, level):
    """The first episode of each game, whose seeds are 0 to 199."""
    envs = ppo.environment(task, GAMES, split="test", **({"trial_level": level} if level else {}))
    envs.seed(0)
    observations, scores = envs.reset(), {}
    while len(scores) < GAMES:
        observations, _, dones, infos = envs.step(model.predict(observations)[0])
        for slot in np.flatnonzero(dones).tolist():
            scores.setdefault(slot, int(infos[slot]["score"]))
    envs.close()
    return [scores[slot] for slot in range(GAMES)]


def scores_of_random(task, level):
    game = {"trial": task, "trialLevel": level} if level else {"ruleset": task}
    with Headless() as arena:
        ids = [arena.create({"seed": seed, **game})["gameId"] for seed in range(GAMES)]
        for game_id in ids:
            arena.play_bot(game_id, "random")
        return [arena.replay(game_id)["score"] for game_id in ids]


task = sys.argv[1]
level = None if task == "classic" else TRIAL_LEVEL
model, curve = ppo.train(task, float(sys.argv[2]))
scores = {"ppo": scores_of_model(model, task, level), "random": scores_of_random(task, level)}
print(json.dumps({"curve": curve, **scores}))
