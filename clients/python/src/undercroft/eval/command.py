"""`python -m undercroft.eval`, from its flags to its exit status."""

import argparse
import contextlib
import functools
import platform
from collections.abc import Callable, Sequence
from importlib import metadata

from undercroft.agents.provider import explain, is_mistake, warn
from undercroft.client import Client
from undercroft.errors import ApiError, QuotaExceeded, UndercroftError, Unreachable
from undercroft.eval.arguments import parser
from undercroft.eval.entrant import Entrant
from undercroft.eval.estimate import print_estimate
from undercroft.eval.folder import Folder
from undercroft.eval.functions import FunctionError
from undercroft.eval.game import Run
from undercroft.eval.jobs import exam_job, game_jobs, unseal
from undercroft.eval.meter import Meter
from undercroft.eval.models import PROVIDERS, ModelSettings, read_models, without_credentials
from undercroft.eval.plan import Arena, Plan, check_flags, read_plan
from undercroft.eval.players import now
from undercroft.eval.progress import Progress
from undercroft.eval.report import write_report
from undercroft.eval.scheduler import INTERRUPTED, run_jobs
from undercroft.eval.summary import print_summary
from undercroft.headless import Headless
from undercroft.shapes import Json

_FAILED = 1
_MISTAKE = 2


def main(arguments: Sequence[str] | None = None, headless: Headless | None = None) -> int:
    """Returns the exit status. It starts an engine of its own unless it is given one."""
    try:
        with contextlib.ExitStack() as stack:
            engine = functools.cache(lambda: headless or stack.enter_context(Headless()))
            return _evaluate(parser().parse_args(arguments), engine, stack)
    except (UndercroftError, OSError) as failure:
        warn(explain(failure))
        return _FAILED if isinstance(failure, Unreachable | QuotaExceeded | OSError) else _MISTAKE
    except KeyboardInterrupt:
        return INTERRUPTED


def _evaluate(
    flags: argparse.Namespace, engine: Callable[[], Headless], stack: contextlib.ExitStack
) -> int:
    models = read_models(flags)
    check_flags(flags)
    progress = Progress()
    entrants = [] if flags.dry_run else [Entrant(each, flags, progress.notice) for each in models]
    remote = flags.url and not flags.dry_run
    arena: Arena = stack.enter_context(Client(flags.url)) if remote else engine()
    plan = read_plan(flags, arena)
    _require_bots(models, plan, engine)
    if flags.dry_run:
        print_estimate(plan, models, engine())
        return 0
    # Asked first, so that a wrong key is refused before anything is written.
    quota = arena.quota() if isinstance(arena, Client) else {}
    folder = stack.enter_context(contextlib.closing(Folder(flags.out)))
    folder.start(plan, models, _start(flags, models))
    run = Run(plan, folder, _meter(flags, plan, folder, models), progress.notice)
    for entrant in entrants:
        entrant.on_timeout = functools.partial(run.charge_timeout, entrant)
    # Reference bots need the engine's own view of a game, so they always play headless.
    arenas = {each: arena if each.player else engine() for each in entrants}
    games_each = len(plan.seeds)
    if plan.kind == "exam":
        jobs = [exam_job(run, entrant, place) for entrant, place in arenas.items()]
        games_each = max(each.exam["trialsTotal"] for each in entrants if each.exam)
        folder.set_exam_length(games_each)
    else:
        jobs = game_jobs(run, arenas)

    total = games_each * len(models)
    # Reference bots finish at once, and would make the time left look short.
    slow = [model for model in models if not model.is_bot] or models
    priced = any(model.price for model in models)

    def show(last: bool = False) -> None:
        share = folder.finished(*slow) / (games_each * len(slow))
        progress.show(folder.finished(*models), total, share, run.meter, priced, last)

    show()
    interrupted = run_jobs(jobs, flags.parallel, _places(quota, run, models), progress, show)
    show(last=True)
    stopped = interrupted or any(each.stopping.is_set() for each in entrants)
    sealed = plan.kind == "contest" and (stopped or not unseal(run, entrants[0], arena))
    print_summary(folder, entrants, plan)
    if sealed:
        print("After the contest has closed, the same command fetches the replays and the report.")
    elif folder.finished(*models) and not (interrupted or flags.no_report):
        try:
            print(f"Report: {write_report(folder.path)}")
        except UndercroftError as failure:
            warn(f"the results are in {folder.path}, but have no report: {explain(failure)}")
    return _status(run, entrants, interrupted, complete=folder.finished(*models) >= total)


def _require_bots(models: list[ModelSettings], plan: Plan, engine: Callable[[], Headless]) -> None:
    for model in models:
        if model.is_bot:
            names = engine().bots(plan.ruleset)
            if model.name not in names:
                raise UndercroftError(
                    f"{plan.ruleset} has no bot {model.name!r}; there are {', '.join(names)}"
                )


def _start(flags: argparse.Namespace, models: list[ModelSettings]) -> Json:
    versions: Json = {"python": platform.python_version()}
    for package in ("undercroft", *(model.kind for model in models if model.kind in PROVIDERS)):
        try:
            versions[package] = metadata.version(package)
        except metadata.PackageNotFoundError:
            versions[package] = None  # It runs from a checkout, and is not installed.
    return {
        "at": now(),
        "versions": versions,
        "baseUrls": {
            each.spec: without_credentials(each.base_url) for each in models if each.base_url
        },
        "parallel": flags.parallel,
        "maxTotalTokens": flags.max_total_tokens,
        "maxCost": flags.max_cost,
    }


def _meter(
    flags: argparse.Namespace, plan: Plan, folder: Folder, models: list[ModelSettings]
) -> Meter:
    meter = Meter(flags.max_total_tokens, flags.max_cost, plan.system)
    for model in models:
        for call in folder.all_calls(model):
            meter.count_call(model, call)
        for estimate in folder.timeouts(model):
            meter.charge(model, estimate)
    return meter


def _places(quota: Json, run: Run, models: list[ModelSettings]) -> int | None:
    """How many open games the arena's quota leaves this run. Exams and contests take none."""
    if run.plan.kind in ("exam", "contest") or not quota.get("concurrent"):
        return None
    others = set(quota["openGames"]) - run.folder.started_ids(models)
    return max(1, int(quota["concurrent"]) - len(others))


def _status(run: Run, entrants: list[Entrant], interrupted: bool, complete: bool) -> int:
    failures = [each.failure for each in entrants if each.failure]
    cap = None if complete else run.meter.cap_reached()
    if not (interrupted or failures or cap):
        return 0
    clock = ", before the open games time out" if run.plan.url else ""
    if cap and not (interrupted or failures):
        warn(f"stopped at {cap}. To go on, run the same command with a higher cap{clock}")
        return 0
    warn(f"the run is not complete. To go on, run the same command{clock}")
    if interrupted:
        return INTERRUPTED
    return _MISTAKE if any(map(_is_users, failures)) else _FAILED


def _is_users(failure: Exception) -> bool:
    refused = isinstance(failure, ApiError) and failure.status in (400, 401, 403, 404)
    return refused or isinstance(failure, FunctionError) or is_mistake(failure)
