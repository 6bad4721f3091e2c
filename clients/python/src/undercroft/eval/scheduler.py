"""Runs jobs in parallel, and stops them cleanly."""

import contextlib
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait

from undercroft.agents.provider import explain
from undercroft.eval.entrant import Paused
from undercroft.eval.jobs import Job
from undercroft.eval.progress import Progress

INTERRUPTED = 130
_TICK_SECONDS = 0.2


def run_jobs(
    jobs: list[Job], parallel: int, places: int | None, progress: Progress, show: Callable[[], None]
) -> bool:
    """Returns whether the run was interrupted. A failure stops only its own model's jobs.

    `places` is how many games an arena's quota lets this run have open, if there is a limit.
    """
    free = len(jobs) + parallel if places is None else places
    working = min(parallel, free)
    waiting = iter(jobs)
    lock = threading.Lock()

    def retires() -> bool:
        """A game that is left open keeps its place. One worker stays for the headless jobs."""
        nonlocal free, working
        with lock:
            free -= 1
            if working <= max(free, 1):
                return False
            working -= 1
            return True

    def work() -> None:
        while True:
            with lock:
                job = next(waiting, None)
            if job is None:
                return
            if job.was_created and free <= 0:
                progress.notice("games that were left open fill the arena's quota; others wait")
                continue
            try:
                job.work()
                continue
            except Paused:
                pass
            except Exception as failure:
                if job.entrant.fail(failure):
                    progress.notice(f"{job.entrant.model.spec} has stopped: {explain(failure)}")
            if job.was_created and job.was_created() and retires():
                return

    with _signals() as received, ThreadPoolExecutor(parallel) as pool:
        workers = [pool.submit(work) for _ in range(working)]
        told = False
        while wait(workers, _TICK_SECONDS).not_done:
            if received and not told:
                told = True
                for job in jobs:
                    job.entrant.stopping.set()
                progress.notice("waiting for the calls in flight; Ctrl-C again gives them up")
            show()
        for worker in workers:
            worker.result()
    return bool(received)


@contextlib.contextmanager
def _signals() -> Iterator[list[int]]:
    """Notes the first Ctrl-C or SIGTERM. A second exits at once, which the folder survives."""
    received: list[int] = []

    def note(number: int, frame: object) -> None:
        if received:
            os._exit(INTERRUPTED)
        received.append(number)

    in_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if in_main else ()
    before = {number: signal.signal(number, note) for number in numbers}
    try:
        yield received
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
