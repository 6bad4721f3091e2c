"""One model in a run: who answers for it, where it plays, and why it stopped."""

import argparse
import threading
from collections.abc import Callable

from undercroft.agents.provider import Options
from undercroft.eval.functions import load_function
from undercroft.eval.models import PROVIDERS, ModelSettings
from undercroft.eval.players import Player, connect_provider
from undercroft.retries import Retries
from undercroft.shapes import Json


class Paused(Exception):
    """Leaves a game as it is, for the next start of the run."""


class Entrant:
    """A reference bot has no `player`: the engine plays for it."""

    def __init__(
        self, model: ModelSettings, flags: argparse.Namespace, notice: Callable[[str], object]
    ) -> None:
        self.model = model
        self.stopping = threading.Event()
        self.failure: Exception | None = None
        self.exam: Json | None = None
        self.player: Player | None = None
        self.on_timeout: Callable[[int], None] = lambda characters: None
        if model.kind == "python":
            self.player = load_function(model)
        elif not model.is_bot:
            options = Options(
                temperature=model.temperature,
                reasoning_effort=model.reasoning_effort,
                timeout=flags.timeout,
                retries=Retries(attempts=flags.retries + 1),
                notice=lambda line: notice(f"{model.spec}: {line}"),
                stopping=self.stopping,
                timed_out=lambda characters: self.on_timeout(characters),
            )
            self.player = connect_provider(model, options)

    @property
    def model_id(self) -> str:
        """What a leaderboard and a replay call it: the same as the example agents and `bot` do."""
        if self.model.is_bot:
            return f"undercroft/{self.model.name}"
        return self.model.name if self.model.kind in PROVIDERS else self.model.spec

    def fail(self, failure: Exception) -> bool:
        """Stops all of its games. False if they were stopping anyway."""
        first = not self.stopping.is_set()
        if first:
            self.failure = failure
            self.stopping.set()
        return first
