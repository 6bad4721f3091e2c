"""Gymnasium environments over `undercroft headless`. Importing this registers their ids."""

import gymnasium

from undercroft.gym.env import UndercroftEnv
from undercroft.gym.vector import UndercroftVectorEnv

__all__ = ["UndercroftEnv", "UndercroftVectorEnv"]

for _name in ("classic", "depths"):
    gymnasium.register(
        f"Undercroft/{_name.title()}-v1",
        entry_point="undercroft.gym.env:UndercroftEnv",
        vector_entry_point="undercroft.gym.vector:UndercroftVectorEnv",
        kwargs={"ruleset": f"{_name}@1"},
    )
