"""An agent that asks a model for each choice, whoever serves that model."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from undercroft.shapes import Input, Usage
from undercroft.view import View

HOW_TO_ANSWER = """
Each message shows the scene and your choices. Think in a sentence or two, then end with one JSON
object that names one choice by its id: {"affordance": "ID"}
"""
_LONGEST_REMEMBERED_REPLY = 600
# The arena reads replies of up to 200,000 UTF-16 units, and a character may take two.
_LONGEST_SENT = 99_000
_LONGEST_SENT_THINKING = 90_000
_KEPT_START = 1_000

Stop = Literal["done", "cut-off", "refusal"]


@dataclass(frozen=True)
class Message:
    """`picture` is a PNG."""

    role: Literal["user", "assistant"]
    content: str
    picture: bytes | None = None


@dataclass(frozen=True)
class Reply:
    """A count is 0 if the provider gave none. `thinking` is what came apart from the text.

    The cache's tokens are part of `input_tokens`, and those of reasoning part of `output_tokens`.
    A refusal is `filtered` if the provider turned the prompt away before the model saw it.
    """

    text: str
    input_tokens: int = 0
    output_tokens: int = 0
    thinking: str = ""
    stop: Stop = "done"
    cached_tokens: int = 0
    cache_write_tokens: int = 0
    reasoning_tokens: int = 0
    model: str = ""
    filtered: bool = False

    @property
    def raw(self) -> str:
        """The thinking and the text as one. Thinking that no text follows is left unfinished.

        A draft may name choices that the model never settled on, so none of it is sent.
        """
        if self.stop == "cut-off":
            return "<think>(The reply ran into the limit on tokens.)"
        if self.stop == "refusal":
            return ""
        text = self.text
        if len(text) > _LONGEST_SENT:
            text = text[:_KEPT_START] + text[_KEPT_START - _LONGEST_SENT :]
        if not self.thinking:
            return text
        room = min(_LONGEST_SENT_THINKING, _LONGEST_SENT - len(text))
        thought = f"<think>{self.thinking[:room]}"
        return f"{thought}</think>\n{text}" if text else thought

    def as_input(self, seconds: float) -> Input:
        usage: Usage = {"seconds": round(seconds, 3)}
        if self.input_tokens or self.output_tokens:
            usage["inputTokens"] = self.input_tokens
            usage["outputTokens"] = self.output_tokens
        return {"text": self.raw, "usage": usage}


Model = Callable[[str, list[Message]], Reply]
"""Takes the system prompt and the conversation."""


class Conversation:
    """The last `memory` exchanges, cut short, so that the context never grows."""

    def __init__(self, memory: int) -> None:
        self._exchanges: deque[tuple[Message, Message]] = deque(maxlen=memory)

    def ending_with(self, scene: Message) -> list[Message]:
        return [*(message for exchange in self._exchanges for message in exchange), scene]

    def remember(self, scene: str, reply: Reply) -> None:
        # An old scene is of no use beside the new one, and providers refuse an empty message.
        status = scene.partition("\n")[0]
        said = reply.text.strip()[-_LONGEST_REMEMBERED_REPLY:] if reply.stop == "done" else ""
        self._exchanges.append(
            (Message("user", status), Message("assistant", said or "(no answer)"))
        )


class ModelAgent:
    """For `play(..., format="prompt")`. The arena gets the model's raw reply, and what it cost.

    The context is the guide, which never changes and so can be cached, a `Conversation` and the
    scene.
    """

    def __init__(self, model: Model, guide: str, memory: int = 4) -> None:
        self._model = model
        self._system = guide + HOW_TO_ANSWER
        self._conversation = Conversation(memory)
        self.input_tokens = 0
        self.cached_tokens = 0
        self.output_tokens = 0
        self.reasoning_tokens = 0
        self.cut_off = 0
        self.refusals = 0
        self.seconds = 0.0

    def __call__(self, view: View) -> Input:
        asked_at = time.monotonic()
        reply = self._model(
            self._system, self._conversation.ending_with(Message("user", view.text))
        )
        seconds = time.monotonic() - asked_at
        self._conversation.remember(view.text, reply)
        self.input_tokens += reply.input_tokens
        self.cached_tokens += reply.cached_tokens
        self.output_tokens += reply.output_tokens
        self.reasoning_tokens += reply.reasoning_tokens
        self.cut_off += reply.stop == "cut-off"
        self.refusals += reply.stop == "refusal"
        self.seconds += seconds
        return reply.as_input(seconds)
