"""The work that is left: a job is one game, or one exam, whose trials must come in order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import cast

from undercroft.client import Client
from undercroft.errors import ApiError
from undercroft.eval.entrant import Entrant
from undercroft.eval.game import Game, Run
from undercroft.eval.plan import Arena
from undercroft.headless import Headless
from undercroft.shapes import Created, Json, TrialResult

_EXAM = "exam"


@dataclass(frozen=True)
class Job:
    """Only a game that takes a place in an arena's quota has `was_created`."""

    entrant: Entrant
    work: Callable[[], None]
    was_created: Callable[[], bool] | None = None


def game_jobs(run: Run, arenas: dict[Entrant, Arena]) -> list[Job]:
    """Dungeon by dungeon, so that a run that stops early still has pairs to compare."""
    finished = {each: {line["game"] for line in run.folder.results(each.model)} for each in arenas}
    left = [
        (index, entrant)
        for index in range(len(run.plan.seeds))
        for entrant in arenas
        if _game_key(index) not in finished[entrant]
    ]
    # A game that is open on an arena holds a place in the quota, and its clock is running.
    left.sort(key=lambda job: not run.folder.started(job[1].model, _game_key(job[0])))
    return [_game_job(run, each, arenas[each], index) for index, each in left]


def unseal(run: Run, entrant: Entrant, arena: Arena) -> bool:
    """Once their contest has closed, gives results their seeds and replays. Says if all have."""
    if run.plan.is_sealed(arena):
        return False
    for line in run.folder.results(entrant.model):
        if line["replay"] is None:
            Game(run, entrant, arena, line["game"], line["gameId"]).record()
    return True


def exam_job(run: Run, entrant: Entrant, arena: Arena) -> Job:
    """Opens the exam, or finds it again, and sets the entrant's `exam`."""
    model, folder = entrant.model, run.folder
    place: Json = {"id": None, "link": None}
    if isinstance(arena, Client):
        started = folder.started(model, _EXAM)
        if not started:
            created = arena.create_exam(entrant.model_id)
            started = folder.note_start(model, _EXAM, created["examId"], created.get("examUrl"))
        exam_id, place = started["id"], {"id": started["id"], "link": started["link"]}
    else:
        so_far: list[TrialResult] = [
            {"family": line["family"], "level": line["level"], "passed": line["passed"]}
            for line in folder.results(model)
        ]
        exam_id = arena.create_exam(entrant.model_id, seed=run.plan.seed, results=so_far)["examId"]
    entrant.exam = cast(Json, arena.exam(exam_id))

    total = entrant.exam["trialsTotal"]

    def deal(key: str) -> Created | None:
        if isinstance(arena, Client):
            # Without it, a trial that was dealt, not noted, and then timed out would be skipped.
            return arena.next_trial(exam_id, idempotency_key=folder.idempotency_key(exam_id, key))
        return arena.next_trial(exam_id)

    def sit() -> None:
        for number in range(folder.finished(model) + 1, total + 1):
            key = f"trial-{number:03}"
            game = _open(run, entrant, arena, key, partial(deal, key))
            if game is None:
                break
            game.play({"number": number} | place)
        entrant.exam = cast(Json, arena.exam(exam_id))

    return Job(entrant, sit)


def _game_key(index: int) -> str:
    return f"game-{index + 1:03}"


def _game_job(run: Run, entrant: Entrant, arena: Arena, index: int) -> Job:
    def was_created() -> bool:
        return run.folder.started(entrant.model, _game_key(index)) is not None

    work = partial(_play_game, run, entrant, arena, index)
    return Job(entrant, work, was_created if isinstance(arena, Client) else None)


def _play_game(run: Run, entrant: Entrant, arena: Arena, index: int) -> None:
    key = _game_key(index)
    new_game = run.plan.game(index, entrant.model_id, arena)

    def create() -> Created | None:
        if isinstance(arena, Headless):
            return arena.create(new_game)
        once = run.folder.idempotency_key(entrant.model.spec, key)
        try:
            return arena.create(new_game, idempotency_key=once)
        except ApiError as refused:
            if refused.body.get("reason") not in ("NO_DUNGEON_LEFT", "CONTEST_NOT_OPEN"):
                raise
            run.notice(f"not every dungeon is played in this run: {refused.body['error']}")
            return None

    if game := _open(run, entrant, arena, key, create):
        game.play()


def _open(
    run: Run, entrant: Entrant, arena: Arena, key: str, create: Callable[[], Created | None]
) -> Game | None:
    """An arena's game is found again by its id. A headless one is made anew, and played again."""
    if started := run.folder.started(entrant.model, key):
        return Game(run, entrant, arena, key, started["id"])
    run.require_going(entrant)
    created = create()
    if created is None:
        return None
    if isinstance(arena, Client):
        run.folder.note_start(entrant.model, key, created["gameId"], created.get("spectatorUrl"))
    return Game(run, entrant, arena, key, created["gameId"])
