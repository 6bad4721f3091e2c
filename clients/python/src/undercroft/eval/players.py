"""A player answers a scene, and says exactly what it was asked."""

import importlib
import time
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Protocol

from undercroft.agents.model_agent import Conversation, Message, Model, Reply
from undercroft.agents.provider import Options
from undercroft.errors import UndercroftError
from undercroft.eval.folder import Folder
from undercroft.eval.models import ModelSettings
from undercroft.eval.plan import Arena, Plan
from undercroft.eval.scenes import shown_text
from undercroft.shapes import Json
from undercroft.view import View

_MODULES = {"anthropic": "anthropic_api", "openai": "openai_api", "ollama": "local"}
_EXTRAS = {"anthropic": "anthropic", "openai": "openai", "ollama": "local"}
_PICTURE_SCALE = 2


@dataclass(frozen=True)
class Question:
    """All that a player may use for one call. `earlier` are the game's recorded calls."""

    plan: Plan
    folder: Folder
    arena: Arena
    view: View
    earlier: list[Json]


class Player(Protocol):
    def shown(self, plan: Plan, view: View) -> str:
        """The text of the last message."""

    def call(self, question: Question) -> Json:
        """A line of the game's calls. A player keeps nothing between them."""


def connect_provider(model: ModelSettings, options: Options) -> Player:
    try:
        provider = importlib.import_module(f"undercroft.agents.{_MODULES[model.kind]}")
    except ImportError as missing:
        extra = _EXTRAS[model.kind]
        raise UndercroftError(
            f"{model.spec} needs the package {missing.name}: install undercroft[{extra}]"
        ) from missing
    return ModelPlayer(
        model, provider.connect(model.name, model.base_url, model.max_tokens, options)
    )


@dataclass(frozen=True)
class ModelPlayer:
    settings: ModelSettings
    model: Model

    def shown(self, plan: Plan, view: View) -> str:
        return shown_text(view.text, plan.input)

    def call(self, question: Question) -> Json:
        plan, folder, view = question.plan, question.folder, question.view
        conversation = Conversation(plan.memory)
        for call in question.earlier[max(0, len(question.earlier) - plan.memory) :]:
            said = Reply(call["reply"]["text"], stop=call["reply"]["stop"])
            conversation.remember(call["messages"][-1]["content"], said)
        picture = None
        if plan.input != "text":
            picture = question.arena.screenshot(view.game_id, _PICTURE_SCALE)
        messages = conversation.ending_with(Message("user", self.shown(plan, view), picture))
        recorded = [{"role": each.role, "content": each.content} for each in messages]
        if picture:
            recorded[-1]["picture"] = folder.store("pictures", picture, "png")
        asked_at = time.monotonic()
        reply = self.model(plan.system, messages)
        seconds = time.monotonic() - asked_at
        return call_line(self.settings, folder.prompt, recorded, reply, seconds)


def call_line(
    model: ModelSettings, system: str | None, messages: list[Json], reply: Reply, seconds: float
) -> Json:
    tokens = {
        "inputTokens": reply.input_tokens,
        "cachedTokens": reply.cached_tokens,
        "cacheWriteTokens": reply.cache_write_tokens,
        "outputTokens": reply.output_tokens,
        "reasoningTokens": reply.reasoning_tokens,
    }
    return {
        "at": now(),
        "system": system,
        "messages": messages,
        "reply": {
            "text": reply.text,
            "thinking": reply.thinking,
            "stop": reply.stop,
            "model": reply.model or None,
            "filtered": reply.filtered,
        },
        "usage": tokens | {"seconds": round(seconds, 3), "cost": model.cost_of(tokens)},
        "input": reply.as_input(seconds),
    }


def now() -> str:
    return datetime.now(timezone.utc).isoformat(timespec="seconds").replace("+00:00", "Z")
