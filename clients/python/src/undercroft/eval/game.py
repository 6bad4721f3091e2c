"""Plays one game of a run, from wherever its record ends."""

import contextlib
import time
from collections.abc import Callable
from dataclasses import dataclass

from undercroft.client import Client
from undercroft.errors import ApiError, GameOver, UndercroftError, Unreachable
from undercroft.eval.entrant import Entrant, Paused
from undercroft.eval.folder import Folder
from undercroft.eval.functions import FunctionError
from undercroft.eval.meter import CHARACTERS_IN_A_TOKEN, Meter
from undercroft.eval.plan import Arena, Plan
from undercroft.eval.players import Player, Question
from undercroft.eval.results import result_of, sealed_record
from undercroft.headless import Headless
from undercroft.shapes import Json
from undercroft.view import View

_PATIENCE_FOR_A_REPLAY = 120


@dataclass(frozen=True)
class Run:
    """What all games of a run share."""

    plan: Plan
    folder: Folder
    meter: Meter
    notice: Callable[[str], object]

    def require_going(self, entrant: Entrant) -> None:
        """Comes before every new game and call. Reference bots cost nothing, so no cap holds."""
        if entrant.player and self.meter.cap_reached():
            entrant.stopping.set()
        if entrant.stopping.is_set():
            raise Paused

    def charge_timeout(self, entrant: Entrant, characters: int) -> None:
        """The provider may finish and bill a reply that nobody waits for, so assume the longest."""
        estimate = {
            "inputTokens": characters // CHARACTERS_IN_A_TOKEN,
            "outputTokens": entrant.model.max_tokens or 0,
        }
        self.folder.note_timeout(entrant.model, estimate)
        self.meter.charge(entrant.model, estimate)
        if self.meter.cap_reached():
            entrant.stopping.set()


class Game:
    def __init__(self, run: Run, entrant: Entrant, arena: Arena, key: str, game_id: str) -> None:
        self._run = run
        self._entrant = entrant
        self._arena = arena
        self._key = key
        self._id = game_id
        self._calls = run.folder.calls(entrant.model, key)
        self._misses_in_a_row = 0

    def play(self, exam: Json | None = None) -> None:
        """Plays to the end and records the result, or raises and leaves the game open."""
        run, model, arena = self._run, self._entrant.model, self._arena
        if player := self._entrant.player:
            # An arena ends a game that has waited too long.
            with contextlib.suppress(GameOver):
                self._play_calls(player)
        elif isinstance(arena, Headless):
            arena.play_bot(self._id, model.name, run.plan.max_calls)
        self.record(exam)

    def record(self, exam: Json | None = None) -> None:
        """Writes the result of a game that has ended."""
        run, model, arena = self._run, self._entrant.model, self._arena
        replay = None if run.plan.is_sealed(arena) else self._replay()
        scene = arena.scene(self._id)
        known = replay or sealed_record(run.plan, self._id, scene, self._misses())
        figures = result_of(run.plan, scene, known, self._calls.lines, model)
        started = run.folder.started(model, self._key) or {}
        place = {"exam": exam, "gameId": started.get("id"), "link": started.get("link")}
        run.folder.finish(model, {"model": model.spec, "game": self._key} | figures | place, replay)
        if isinstance(arena, Headless):
            arena.forget(self._id)

    def _misses(self) -> list[bool]:
        """A call records how many misses came just before it."""
        after = [call["missesInARow"] for call in self._calls.lines] + [self._misses_in_a_row]
        return [count > 0 for count in after[1:]]

    def _play_calls(self, player: Player) -> None:
        run, plan, model = self._run, self._run.plan, self._entrant.model
        view = self._catch_up(player)
        calls = self._calls.lines
        while not view.over:
            if len(calls) >= plan.call_limit or self._misses_in_a_row >= plan.max_misses:
                self._arena.abandon(self._id)
                return
            run.require_going(self._entrant)
            answered = player.call(Question(plan, run.folder, self._arena, view, calls))
            call = {"call": len(calls) + 1, **answered, "missesInARow": self._misses_in_a_row}
            self._calls.append(call)
            run.meter.count_call(model, call)
            if call["reply"]["stop"] == "cut-off":
                run.notice(f"{model.spec}: a reply was cut off by --max-tokens, and is a miss")
            view = self._send(call)

    def _catch_up(self, player: Player) -> View:
        calls = self._calls.lines
        if isinstance(self._arena, Client):
            # The last call may have been played or not. Its idempotency key makes both the same.
            after_last = self._send(calls[-1]) if calls else None
            now = self._arena.look(self._id, "prompt")
            return now if now.over or after_last is None else after_last
        view = self._arena.look(self._id, "prompt")
        for call in list(calls):
            if call["messages"][-1]["content"] != player.shown(self._run.plan, view):
                raise UndercroftError(
                    f"this engine shows another scene than call {call['call']} of"
                    f" {self._calls.path} saw: resume with the version that began the run"
                )
            view = self._send(call)
        return view

    def _send(self, call: Json) -> View:
        try:
            if isinstance(self._arena, Client):
                key = self._run.folder.idempotency_key(self._id, call["call"])
                view = self._arena.send(self._id, call["input"], "prompt", idempotency_key=key)
            else:
                view = self._arena.send(self._id, call["input"], "prompt")
        except ApiError as refused:
            if call["system"] is None and refused.status in (400, 422):
                # Kept, it would be sent again after the function is mended.
                self._calls.retract()
                raise FunctionError(f"its function's input was refused: {refused}") from refused
            raise
        self._misses_in_a_row = call["missesInARow"] + 1 if view.miss else 0
        return view

    def _replay(self) -> Json:
        """An arena has a game's replay a moment after its end, or after its contest's."""
        not_yet = (403, 404, 409) if self._run.plan.contest else (404, 409)
        deadline = time.monotonic() + _PATIENCE_FOR_A_REPLAY
        pause = 0.05
        while True:
            try:
                return self._arena.replay(self._id)
            except ApiError as refused:
                if isinstance(self._arena, Headless) or refused.status not in not_yet:
                    raise
            if time.monotonic() > deadline:
                raise Unreachable(f"the arena still has no replay of the game {self._id}")
            if self._entrant.stopping.is_set() and pause >= 1:
                raise Paused
            time.sleep(pause)
            pause = min(2 * pause, 2.0)
