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


def run_jobs(jobs: list[Job], parallel: int, progress: Progress, show: Callable[[], None]) -> bool:
    """Returns whether the run was interrupted. A failure stops only its own model's jobs."""
    waiting = iter(jobs)
    lock = threading.Lock()

    def work() -> None:
        while True:
            with lock:
                job = next(waiting, None)
            if job is None:
                return
            try:
                job.work()
            except Paused:
                pass
            except Exception as failure:
                if job.entrant.fail(failure):
                    progress.notice(f"{job.entrant.model.spec} has stopped: {explain(failure)}")

    with _signals() as received, ThreadPoolExecutor(parallel) as pool:
        workers = [pool.submit(work) for _ in range(parallel)]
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
