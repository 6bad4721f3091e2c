"""Gymnasium environments over `undercroft headless`. Importing this registers their ids."""

import gymnasium

from undercroft.gym.curriculum import Curriculum
from undercroft.gym.env import UndercroftEnv
from undercroft.gym.options import TEST_SEEDS, TRAINING_SEEDS
from undercroft.gym.prompts import PromptEnv, PromptVectorEnv, Snapshot
from undercroft.gym.vector import UndercroftVectorEnv

__all__ = [
    "TEST_SEEDS",
    "TRAINING_SEEDS",
    "Curriculum",
    "PromptEnv",
    "PromptVectorEnv",
    "Snapshot",
    "UndercroftEnv",
    "UndercroftVectorEnv",
]

for _name in ("classic", "depths", "trials"):
    gymnasium.register(
        f"Undercroft/{_name.title()}-v1",
        entry_point="undercroft.gym.env:UndercroftEnv",
        vector_entry_point="undercroft.gym.vector:UndercroftVectorEnv",
        kwargs={"ruleset": f"{_name}@1"},
    )

gymnasium.register(
    "Undercroft/Prompt-v1",
    entry_point="undercroft.gym.prompts:PromptEnv",
    vector_entry_point="undercroft.gym.prompts:PromptVectorEnv",
)
