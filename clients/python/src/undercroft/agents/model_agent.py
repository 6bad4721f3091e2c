"""An agent that asks a model for each choice, whoever serves that model."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from undercroft.shapes import Input, Usage
from undercroft.view import View

_HOW_TO_ANSWER = """
Each message shows the scene and your choices. Think in a sentence or two, then end with one JSON
object that names one choice by its id: {"affordance": "ID"}
"""
_LONGEST_REMEMBERED_REPLY = 600
# The arena reads replies of up to 200,000 UTF-16 units, and a character may take two.
_LONGEST_SENT_THINKING = 90_000


@dataclass(frozen=True)
class Message:
    role: Literal["user", "assistant"]
    content: str


@dataclass(frozen=True)
class Reply:
    """Both counts are 0 if the provider gave none. `thinking` is what came apart from the text."""

    text: str
    input_tokens: int
    output_tokens: int
    thinking: str = ""

    @property
    def raw(self) -> str:
        """The thinking and the text as one. Thinking that no text follows is left unfinished."""
        if not self.thinking:
            return self.text
        thought = f"<think>{self.thinking[:_LONGEST_SENT_THINKING]}"
        return f"{thought}</think>\n{self.text}" if self.text else thought


Model = Callable[[str, list[Message]], Reply]
"""Takes the system prompt and the conversation."""


class ModelAgent:
    """For `play(..., format="prompt")`. The arena gets the model's raw reply, and what it cost.

    The context never grows: it is the guide, the last `memory` exchanges cut short, and the scene.
    """

    def __init__(self, model: Model, guide: str, memory: int = 4) -> None:
        self._model = model
        self._system = guide + _HOW_TO_ANSWER
        self._exchanges: deque[tuple[Message, Message]] = deque(maxlen=memory)
        self.input_tokens = 0
        self.output_tokens = 0
        self.seconds = 0.0

    def __call__(self, view: View) -> Input:
        earlier = [message for exchange in self._exchanges for message in exchange]
        asked_at = time.monotonic()
        reply = self._model(self._system, [*earlier, Message("user", view.text)])
        usage = self._count(reply, time.monotonic() - asked_at)
        # An old scene is of no use beside the new one, and providers refuse an empty message.
        status = view.text.partition("\n")[0]
        said = reply.text.strip()[-_LONGEST_REMEMBERED_REPLY:] or "(no answer)"
        self._exchanges.append((Message("user", status), Message("assistant", said)))
        return {"text": reply.raw, "usage": usage}

    def _count(self, reply: Reply, seconds: float) -> Usage:
        self.input_tokens += reply.input_tokens
        self.output_tokens += reply.output_tokens
        self.seconds += seconds
        usage: Usage = {"seconds": round(seconds, 3)}
        if reply.input_tokens or reply.output_tokens:
            usage["inputTokens"] = reply.input_tokens
            usage["outputTokens"] = reply.output_tokens
        return usage
