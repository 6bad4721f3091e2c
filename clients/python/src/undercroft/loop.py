"""Plays a whole game with an agent, and by default never leaves it open."""

import contextlib
import inspect
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from undercroft.async_client import AsyncClient
from undercroft.client import Client
from undercroft.errors import GameOver, UndercroftError
from undercroft.headless import Headless
from undercroft.shapes import Created, Format, Input, NewGame, Outcome, Scene
from undercroft.view import View

Agent = Callable[[View], Input]
AsyncAgent = Callable[[View], Input | Awaitable[Input]]


@dataclass(frozen=True)
class Result:
    game_id: str
    outcome: Outcome
    score: int
    calls: int
    misses: int


@dataclass
class _Tally:
    """Counts a game's inputs, and says when to give up."""

    max_calls: int | None
    max_misses: int
    calls: int = 0
    misses: int = 0
    misses_in_a_row: int = 0

    def count(self, view: View) -> View:
        self.calls += 1
        self.misses += view.miss is not None
        self.misses_in_a_row = self.misses_in_a_row + 1 if view.miss else 0
        return view

    @property
    def spent(self) -> bool:
        out_of_calls = self.max_calls is not None and self.calls >= self.max_calls
        return out_of_calls or self.misses_in_a_row >= self.max_misses

    def result(self, game_id: str, last: Scene) -> Result:
        return Result(game_id, last["outcome"], last["score"], self.calls, self.misses)


def play(
    arena: Client | Headless,
    agent: Agent,
    game: NewGame | str | None = None,
    *,
    format: Format = "json",
    max_calls: int | None = None,
    max_misses: int = 10,
    on_start: Callable[[Created], object] | None = None,
    abandon_on_error: bool = True,
) -> Result:
    """Plays a new game, or the open game whose id is given, to its end.

    The game is abandoned after `max_calls` inputs, after `max_misses` unreadable inputs in a row,
    and when the agent raises or is interrupted; the exception then goes on to the caller.
    With `abandon_on_error=False` an exception leaves the game open, to be continued by its id.
    """
    created: Created = {"gameId": game} if isinstance(game, str) else arena.create(game)
    game_id = created["gameId"]
    tally = _Tally(max_calls, max_misses)
    try:
        if on_start:
            on_start(created)
        view = arena.look(game_id, format)
        while not view.over and not tally.spent:
            view = tally.count(arena.send(game_id, agent(view), format))
        if not view.over:
            arena.abandon(game_id)
    except GameOver:
        pass  # It timed out while the agent was thinking.
    except BaseException:
        if abandon_on_error:
            with contextlib.suppress(UndercroftError):
                arena.abandon(game_id)
        raise
    return tally.result(game_id, arena.scene(game_id))


async def async_play(
    arena: AsyncClient,
    agent: AsyncAgent,
    game: NewGame | str | None = None,
    *,
    format: Format = "json",
    max_calls: int | None = None,
    max_misses: int = 10,
    on_start: Callable[[Created], object] | None = None,
    abandon_on_error: bool = True,
) -> Result:
    """`play` for asyncio; the agent may be a coroutine function. Cancelling abandons the game."""
    created: Created = {"gameId": game} if isinstance(game, str) else await arena.create(game)
    game_id = created["gameId"]
    tally = _Tally(max_calls, max_misses)
    try:
        if on_start:
            on_start(created)
        view = await arena.look(game_id, format)
        while not view.over and not tally.spent:
            choice = agent(view)
            chosen = await choice if inspect.isawaitable(choice) else choice
            view = tally.count(await arena.send(game_id, chosen, format))
        if not view.over:
            await arena.abandon(game_id)
    except GameOver:
        pass  # It timed out while the agent was thinking.
    except BaseException:
        if abandon_on_error:
            with contextlib.suppress(UndercroftError):
                await arena.abandon(game_id)
        raise
    return tally.result(game_id, await arena.scene(game_id))
