"""Players that are the user's own Python functions."""

import importlib
import inspect
import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from undercroft.agents.model_agent import Reply
from undercroft.agents.provider import cleaned, without_keys
from undercroft.errors import UndercroftError
from undercroft.eval.models import ModelSettings
from undercroft.eval.plan import Plan
from undercroft.eval.players import ModelPlayer, Player, Question, call_line
from undercroft.eval.scenes import FullView
from undercroft.shapes import Input, Json
from undercroft.view import View


class FunctionError(UndercroftError):
    """The user's own function raised, or returned what cannot be played."""


def load_function(model: ModelSettings) -> Player:
    module, _, name = model.name.partition(":")
    if os.getcwd() not in sys.path:
        sys.path.append(os.getcwd())
    try:
        function = getattr(importlib.import_module(module), name)
        parameters = inspect.signature(function).parameters.values()
    except Exception as failure:
        raise UndercroftError(f"cannot load {model.spec}: {failure}") from failure
    positional = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
    needed = sum(each.kind in positional and each.default is each.empty for each in parameters)
    if needed not in (1, 2) or inspect.iscoroutinefunction(function):
        raise UndercroftError(
            f"{model.spec} must be a plain function of (system, messages) or of (view)"
        )

    def guarded(*arguments: object) -> Any:
        try:
            return function(*arguments)
        except (Exception, SystemExit) as failure:
            place = traceback.extract_tb(failure.__traceback__)[-1]
            raise FunctionError(
                f"its function raised {failure!r} at {place.filename}:{place.lineno}"
            ) from failure

    if needed == 1:
        return _AgentPlayer(model, guarded)
    return ModelPlayer(model, lambda system, messages: _reply(guarded(system, messages)))


@dataclass(frozen=True)
class _AgentPlayer:
    """A function of a view, as `play` takes."""

    settings: ModelSettings
    agent: Callable[[View], object]

    def shown(self, plan: Plan, view: View) -> str:
        return view.text

    def call(self, question: Question) -> Json:
        view = question.view
        asked_at = time.monotonic()
        returned = self.agent(FullView.of(view, lambda: question.arena.scene(view.game_id)))
        seconds = time.monotonic() - asked_at
        messages = [{"role": "user", "content": view.text}]
        if not isinstance(returned, dict):
            return call_line(self.settings, None, messages, _reply(returned), seconds)
        try:
            choice = json.loads(without_keys(json.dumps(returned, allow_nan=False)))
            used = choice.pop("usage", None) or {}
            tokens = int(used.get("inputTokens", 0)), int(used.get("outputTokens", 0))
        except (TypeError, ValueError, AttributeError) as failure:
            raise FunctionError(f"its function returned no input: {failure}") from failure
        if unknown := choice.keys() - Input.__annotations__.keys():
            raise FunctionError(f"its function returned {min(unknown)!r}, which no input has")
        reply = Reply(str(choice.get("text") or json.dumps(choice)), *tokens)
        line = call_line(self.settings, None, messages, reply, seconds)
        return line | {"input": choice | {"usage": line["input"]["usage"]}}


def _reply(returned: object) -> Reply:
    if not isinstance(returned, str | Reply):
        raise FunctionError(f"its function returned {type(returned).__name__}, not a reply")
    return cleaned(Reply(returned) if isinstance(returned, str) else returned)
