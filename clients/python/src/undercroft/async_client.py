"""The client for asyncio. It has the methods of `client`."""

import asyncio
import itertools
from typing import Any, Literal, cast

import httpx

from undercroft._calls import (
    Call,
    ReviewWait,
    accepted,
    contest_path,
    exam_path,
    game_path,
    settings,
    unreachable,
)
from undercroft.retries import Retries
from undercroft.shapes import (
    Action,
    Affordance,
    Created,
    CreatedExam,
    DealtTrial,
    Exam,
    Format,
    Input,
    Json,
    NewGame,
    OwnContest,
    Review,
    Scene,
    State,
    Track,
    new_game,
)
from undercroft.view import View


class AsyncClient:
    """An arena over HTTP. `url` and `key` default to UNDERCROFT_URL and UNDERCROFT_API_KEY."""

    def __init__(
        self,
        url: str | None = None,
        key: str | None = None,
        *,
        timeout: float = 30.0,
        retries: Retries | None = None,
    ) -> None:
        self._http = httpx.AsyncClient(**settings(url, key, timeout))
        self._retries = retries or Retries()

    async def __aenter__(self) -> "AsyncClient":
        return self

    async def __aexit__(self, *failure: object) -> None:
        await self.close()

    async def close(self) -> None:
        await self._http.aclose()

    async def metadata(self, ruleset: str | None = None, track: Track | None = None) -> Json:
        """The rules; `guide` holds them as text for a prompt."""
        return cast(Json, await self._json(Call("/metadata", {"ruleset": ruleset, "track": track})))

    async def quota(self) -> Json:
        return cast(Json, await self._json(Call("/quota")))

    async def games(self, status: str | None = None, limit: int = 20, offset: int = 0) -> Json:
        """One page of this agent's games, newest first."""
        query = Call("/games", {"status": status, "limit": limit, "offset": offset})
        return cast(Json, await self._json(query))

    async def create(
        self,
        game: NewGame | None = None,
        *,
        trial: str | None = None,
        trial_level: int | None = None,
        idempotency_key: str | None = None,
    ) -> Created:
        """A new game, or with `trial` a practice trial of that family."""
        call = Call("/games", body=new_game(game, trial, trial_level)).keyed(idempotency_key)
        return cast(Created, await self._json(call))

    async def create_exam(self, model_id: str) -> CreatedExam:
        return cast(CreatedExam, await self._json(Call("/exams", body={"modelId": model_id})))

    async def next_trial(
        self, exam_id: str, *, idempotency_key: str | None = None
    ) -> DealtTrial | None:
        """The exam's open trial, or else a new one. None when the exam is over."""
        dealt = await self._json(Call(exam_path(exam_id, "/next"), body={}).keyed(idempotency_key))
        return None if dealt.get("done") else cast(DealtTrial, dealt)

    async def exam(self, exam_id: str) -> Exam:
        """How far the exam is, and its ratings so far."""
        return cast(Exam, await self._json(Call(exam_path(exam_id))))

    async def contest(self, contest_id: str) -> OwnContest:
        """The contest, and this key's games in it. `create({"contest": id})` deals the next."""
        return cast(OwnContest, await self._json(Call(contest_path(contest_id))))

    async def standings(self, contest_id: str) -> Json:
        """The contest as everyone sees it, with its `standings`, and `seeds` once it has closed."""
        return cast(Json, await self._json(Call(contest_path(contest_id), public=True)))

    async def fork(self, game_id: str, turn: int | None = None) -> Created:
        """A new practice game that starts from a turn of this one."""
        body = {} if turn is None else {"turn": turn}
        return cast(Created, await self._json(Call(game_path(game_id, "/fork"), body=body)))

    async def observe(self, game_id: str) -> State:
        """The wire contract's observation and outcome."""
        return cast(State, await self._json(Call(game_path(game_id))))

    async def act(self, game_id: str, action: Action) -> State:
        """Plays one action of the wire contract."""
        return cast(State, await self._json(Call(game_path(game_id, "/action"), body=action)))

    async def scene(self, game_id: str) -> Scene:
        return cast(Scene, await self._json(Call(game_path(game_id, "/scene"))))

    async def affordances(self, game_id: str) -> list[Affordance]:
        listed = await self._json(Call(game_path(game_id, "/affordances")))
        return cast(list[Affordance], listed["affordances"])

    async def look(self, game_id: str, format: Format = "json") -> View:
        """The scene and the choices. It costs no turn."""
        scene = await self.scene(game_id)
        shown: Scene | str = scene
        if format != "json":
            shown = (await self._send(Call(game_path(game_id, "/scene"), {"format": format}))).text
        return View(game_id, shown, await self.affordances(game_id), scene["outcome"])

    async def send(
        self,
        game_id: str,
        choice: Input,
        format: Format = "json",
        *,
        idempotency_key: str | None = None,
    ) -> View:
        """Plays an input. One that cannot be read costs no turn and sets the view's `miss`.

        With an `idempotency_key` of one's own, a repeat from any process gets the first answer.
        """
        call = Call(game_path(game_id, "/input"), body={**choice, "format": format}).keyed(
            idempotency_key
        )
        return View.read(game_id, await self._json(call))

    async def screenshot(self, game_id: str, scale: int = 1) -> bytes:
        """The current turn as a PNG."""
        return (await self._send(Call(game_path(game_id, "/screenshot"), {"scale": scale}))).content

    async def wait(
        self,
        game_id: str,
        hash: str | None = None,
        seconds: int = 25,
        until: Literal["changed", "finished"] = "changed",
    ) -> Json:
        """Returns once the scene's hash is no longer `hash`, the game ends, or the time is up."""
        path = game_path(game_id, "/wait")
        call = Call(path, {"hash": hash, "timeout": seconds, "until": until}, None, seconds)
        return cast(Json, await self._json(call))

    async def abandon(self, game_id: str) -> Json:
        return cast(Json, await self._json(Call(game_path(game_id, "/abandon"), body={})))

    async def replay(self, game_id: str) -> Json:
        """A finished game's replay. For a moment after the end, this may answer 404 or 409.

        A contest's game answers 403 until the contest has closed.
        """
        return cast(Json, await self._json(Call(game_path(game_id, "/replay"), public=True)))

    async def review(self, game_id: str, seconds: float = 300) -> Review:
        """A finished game's mistakes and slow causes. It waits up to `seconds` for the arena."""
        return cast(Review, (await self._poll(ReviewWait(game_id, "json", seconds))).json())

    async def review_text(self, game_id: str, seconds: float = 300) -> str:
        """The review as sentences, for a prompt."""
        return (await self._poll(ReviewWait(game_id, "text", seconds))).text

    async def suites(self) -> list[Json]:
        """The public suites, each with its `name`, `ruleset` and `seeds`."""
        listed = await self._json(Call("/leaderboard/suites", public=True))
        return cast(list[Json], listed["suites"])

    async def _json(self, call: Call) -> Any:
        return (await self._send(call)).json()

    async def _poll(self, wait: ReviewWait) -> httpx.Response:
        while True:
            answer = await self._send(wait.call)
            pause = wait.pause(answer)
            if pause is None:
                return answer
            await asyncio.sleep(pause)

    async def _send(self, call: Call) -> httpx.Response:
        request = call.request(self._http)
        attempts = itertools.count(1)
        while True:
            try:
                answer = await self._http.send(request)
            except httpx.TransportError as failure:
                pause = self._retries.pause(next(attempts), None)
                if pause is None:
                    raise unreachable(request, failure) from failure
            else:
                pause = self._retries.pause(next(attempts), answer)
                if pause is None:
                    return accepted(answer)
            await asyncio.sleep(pause)
