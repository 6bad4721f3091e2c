"""What the environments take as keyword arguments."""

import operator
import os
from dataclasses import dataclass, replace
from typing import Literal

from undercroft.gym.curriculum import Curriculum
from undercroft.shapes import Json, Track

SEED_BOUND = 2**63
TEST_SEEDS = range(1_000_000)
TRAINING_SEEDS = range(TEST_SEEDS.stop, SEED_BOUND)


@dataclass(frozen=True)
class Options:
    """The keyword arguments of the environments. docs/training.md describes them."""

    ruleset: str | None = None  # classic, or depths for a level
    observation: Literal["arrays", "text", "pixels"] = "arrays"
    radius: int = 8
    macros: bool = False
    level: str | None = None
    level_index: int = 1
    max_episode_steps: int | None = None
    replays: str | os.PathLike[str] | None = None
    command: str | os.PathLike[str] | None = None
    track: Track | None = None  # macros need guided
    trial: str | None = None
    trial_level: int | Curriculum = 1
    split: Literal["train", "test"] | None = None
    threads: int | None = None
    copy: bool = True

    def __post_init__(self) -> None:
        if self.split not in (None, "train", "test"):
            raise ValueError(f'split must be "train" or "test", not {self.split!r}')
        if self.trial is None and self.trial_level != 1:
            raise ValueError("trial_level needs a trial")

    def pinned(self) -> "Options":
        """Where no ruleset is named, version 1 of the usual one."""
        usual = "trials" if self.trial else "depths" if self.level else "classic"
        return replace(self, ruleset=self.ruleset or f"{usual}@1")

    def game(self) -> Json:
        """The fields of a request for a new game, but for its seed."""
        return {
            "ruleset": self.ruleset,
            "track": self.track,
            "level": self.level,
            "levelIndex": self.level_index,
            "trial": self.trial,
            "trialLevel": self.next_level() if self.trial else None,
        }

    def hardest_game(self) -> Json:
        """Asking for it at the start refuses a missing level then, and not hours into training."""
        chosen = self.trial_level
        return self.game() | ({"trialLevel": chosen.last} if isinstance(chosen, Curriculum) else {})

    def next_level(self) -> int:
        chosen = self.trial_level
        return chosen.level if isinstance(chosen, Curriculum) else operator.index(chosen)

    def record(self, level: int, passed: bool) -> None:
        if isinstance(self.trial_level, Curriculum):
            self.trial_level.record(level, passed)

    def dungeon(self, seed: int) -> int:
        """The game's seed: the environment's, moved into the split."""
        if not 0 <= seed < SEED_BOUND:
            raise ValueError("a seed must be from 0 to 2**63 - 1")
        if self.split is None:
            return int(seed)
        seeds = TEST_SEEDS if self.split == "test" else TRAINING_SEEDS
        return seeds.start + int(seed) % (seeds.stop - seeds.start)
