"""Trials that get harder as the learner gets better."""

from collections import deque


class Curriculum:
    """Goes up a level once `threshold` of the last `window` trials at this level were passed.

    Give it as `trial_level`. Several environments may share one.
    """

    def __init__(
        self, first: int = 1, last: int = 12, *, window: int = 200, threshold: float = 0.7
    ) -> None:
        if not 1 <= first <= last or window < 1 or not 0 < threshold <= 1:
            raise ValueError("needs 1 <= first <= last, window >= 1 and 0 < threshold <= 1")
        self.level = first
        self.last = last
        self._threshold = threshold
        self._window = window
        self._passed: deque[bool] = deque(maxlen=window)

    def record(self, level: int, passed: bool) -> None:
        """A trial that was dealt before the last promotion does not count."""
        if level != self.level:
            return
        self._passed.append(passed)
        ready = len(self._passed) == self._window and self.level < self.last
        if ready and sum(self._passed) >= self._threshold * self._window:
            self.level += 1
            self._passed.clear()
