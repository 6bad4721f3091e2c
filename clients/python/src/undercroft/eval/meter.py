"""What a run has spent over all of its starts, and its caps."""

import threading

from undercroft.eval.models import ModelSettings
from undercroft.shapes import Json

CHARACTERS_IN_A_TOKEN = 3
"""Prose has about four, and a map fewer than three."""


class Meter:
    def __init__(self, max_tokens: int | None, max_cost: float | None, system: str) -> None:
        self._max_tokens = max_tokens
        self._max_cost = max_cost
        self._system = system
        self._lock = threading.Lock()
        self.calls = 0
        self.tokens = 0
        self.cost = 0.0

    def count_call(self, model: ModelSettings, call: Json) -> None:
        """A call with no reported usage counts by its length, so that a cap still holds."""
        with self._lock:
            self.calls += 1
        if not lacks_usage(call):
            self.charge(model, call["usage"])
            return
        asked = len(self._system) + sum(len(message["content"]) for message in call["messages"])
        said = len(call["reply"]["text"]) + len(call["reply"]["thinking"])
        tokens = asked // CHARACTERS_IN_A_TOKEN, said // CHARACTERS_IN_A_TOKEN
        self.charge(model, {"inputTokens": tokens[0], "outputTokens": tokens[1]})

    def cap_reached(self) -> str | None:
        """The flag whose cap is used up."""
        if self._max_tokens is not None and self.tokens >= self._max_tokens:
            return "--max-total-tokens"
        if self._max_cost is not None and self.cost >= self._max_cost:
            return "--max-cost"
        return None

    def charge(self, model: ModelSettings, usage: Json) -> None:
        with self._lock:
            self.tokens += usage["inputTokens"] + usage["outputTokens"]
            self.cost += model.cost_of(usage) or 0.0


def lacks_usage(call: Json) -> bool:
    """A function of a view need not use a model, and a refused prompt is not billed."""
    counted = call["usage"]["inputTokens"] or call["usage"]["outputTokens"]
    return call["system"] is not None and call["reply"]["stop"] != "refusal" and not counted
