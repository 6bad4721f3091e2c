"""The seeds of a vector environment's games."""

from collections.abc import Sequence

import numpy as np
from gymnasium.utils import seeding

from undercroft.gym.options import SEED_BOUND

Seed = int | Sequence[int | None] | None


def next_seed(generator: np.random.Generator) -> int:
    return int(generator.integers(SEED_BOUND))


class Seeds:
    """Each slot's series is that of a single environment, but is known one game ahead."""

    def __init__(self, slots: int) -> None:
        self._generators = [seeding.np_random()[0] for _ in range(slots)]
        self.coming = [next_seed(generator) for generator in self._generators]

    def for_each(self, seed: Seed) -> Sequence[int | None]:
        """One seed S gives S, S+1, and so on."""
        slots = len(self.coming)
        if seed is None:
            return [None] * slots
        if isinstance(seed, int):
            return range(seed, seed + slots)
        if len(seed) != slots:
            raise ValueError(f"give one seed, or one for each of the {slots} games")
        return seed

    def take(self, slot: int, seed: int | None = None) -> int:
        """The slot's next seed. One that is given starts its series again."""
        if seed is None:
            seed = self.coming[slot]
        else:
            self._generators[slot] = seeding.np_random(seed)[0]
        self.coming[slot] = next_seed(self._generators[slot])
        return seed
