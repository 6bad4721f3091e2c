"""An agent that asks a model for each choice, whoever serves that model."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from undercroft.shapes import Input
from undercroft.view import View

_HOW_TO_ANSWER = """
Each message shows the scene and your choices. Think in a sentence or two, then end with one JSON
object that names one choice by its id: {"affordance": "explore"}
"""
_LONGEST_REMEMBERED_REPLY = 600


@dataclass(frozen=True)
class Message:
    role: Literal["user", "assistant"]
    content: str


@dataclass(frozen=True)
class Reply:
    text: str
    input_tokens: int
    output_tokens: int


Model = Callable[[str, list[Message]], Reply]
"""Takes the system prompt and the conversation."""


class ModelAgent:
    """For `play(..., format="prompt")`. The arena reads the model's raw reply.

    The context never grows: it is the guide, the last `memory` exchanges cut short, and the scene.
    """

    def __init__(self, model: Model, guide: str, memory: int = 4) -> None:
        self._model = model
        self._system = guide + _HOW_TO_ANSWER
        self._exchanges: deque[tuple[Message, Message]] = deque(maxlen=memory)
        self.input_tokens = 0
        self.output_tokens = 0

    def __call__(self, view: View) -> Input:
        earlier = [message for exchange in self._exchanges for message in exchange]
        reply = self._model(self._system, [*earlier, Message("user", view.text)])
        self.input_tokens += reply.input_tokens
        self.output_tokens += reply.output_tokens
        # An old scene is of no use beside the new one, and providers refuse an empty message.
        status = view.text.partition("\n")[0]
        said = reply.text.strip()[-_LONGEST_REMEMBERED_REPLY:] or "(no answer)"
        self._exchanges.append((Message("user", status), Message("assistant", said)))
        return {"text": reply.text}
