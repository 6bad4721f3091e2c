"""What all providers share: options, a deadline for each call, and which failures to wait out.

The libraries' own retries are off. They miss an error in the middle of a stream, retry an empty
credit balance, and cannot be stopped.
"""

import itertools
import os
import queue
import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from undercroft.agents.model_agent import Message, Model, Reply
from undercroft.errors import UndercroftError
from undercroft.retries import Retries, retry_after

MAX_TOKENS = 16_384
"""The usual limit of a reply, thinking included."""

_KEYS = (
    "ANTHROPIC_API_KEY",
    "ANTHROPIC_AUTH_TOKEN",
    "OPENAI_API_KEY",
    "OLLAMA_API_KEY",
    "UNDERCROFT_API_KEY",
)
# A shorter one is a placeholder for a local server, and may be an ordinary word.
_SHORTEST_KEY = 8
_NO_CREDIT = ("insufficient_quota", "credit balance", "enforced_spend_limit")
_PASSING_STATUSES = frozenset({408, 409, 429})
_ATTEMPTS_AT_A_SILENT_ADDRESS = 3
_LONGEST_EXPLANATION = 400


class ProviderError(UndercroftError):
    """A provider gave no usable answer, which says nothing of the model."""


def warn(line: str) -> None:
    print(f"undercroft: {line}", file=sys.stderr)


@dataclass(frozen=True)
class Options:
    """None leaves a choice to the provider. `timeout` is for one attempt, in seconds.

    `notice` hears of each retry, and setting `stopping` ends the retries. `timed_out` is told the
    prompt's length in characters whenever an attempt runs out of time, since it may be billed.
    """

    temperature: float | None = None
    reasoning_effort: str | None = None
    timeout: float = 600.0
    retries: Retries = field(default_factory=Retries)
    notice: Callable[[str], object] = warn
    stopping: threading.Event = field(default_factory=threading.Event)
    timed_out: Callable[[int], object] = lambda characters: None


def with_retries(ask: Model, options: Options, failures: tuple[type[Exception], ...]) -> Model:
    """Waits out passing failures. It raises one of the library's `failures`, or a ProviderError."""
    answered = threading.Event()

    def patient(system: str, messages: list[Message]) -> Reply:
        attempts = itertools.count(1)
        while True:
            deadline = time.monotonic() + options.timeout
            try:
                reply = _within(options.timeout, lambda: ask(system, messages))
            except Exception as failure:
                # By the clock, since the library's own time-out may come first.
                if time.monotonic() >= deadline:
                    options.timed_out(len(system) + sum(len(each.content) for each in messages))
                attempt = next(attempts)
                if not _unreachable(failure):
                    answered.set()
                pause = _pause(failure, attempt, options.retries)
                if not answered.is_set() and attempt >= _ATTEMPTS_AT_A_SILENT_ADDRESS:
                    pause = None  # Most likely a wrong address, which should be said soon.
                if pause is not None and not options.stopping.is_set():
                    options.notice(f"{explain(failure)}; trying again in {pause:.1f} s")
                    if not options.stopping.wait(pause):
                        continue
                if isinstance(failure, (ProviderError, *failures)):
                    raise
                raise ProviderError(f"the provider's answer failed: {failure!r}") from failure
            answered.set()
            return cleaned(reply)

    return patient


def cleaned(reply: Reply) -> Reply:
    """Safe to send and to store: with no key, and no half of a character."""

    def clean(text: str) -> str:
        return without_keys(text.encode("utf-8", "replace").decode())

    return replace(
        reply, text=clean(reply.text), thinking=clean(reply.thinking), model=clean(reply.model)
    )


def without_keys(text: str) -> str:
    for name in _KEYS:
        key = os.environ.get(name, "").strip()
        if len(key) >= _SHORTEST_KEY:
            text = text.replace(key, f"[{name}]")
    return text


def explain(failure: BaseException) -> str:
    """One printable line, with no key in it."""
    said = without_keys(str(failure)) or type(failure).__name__
    line = " ".join("".join(c if c.isprintable() else " " for c in said).split())
    line = line[:_LONGEST_EXPLANATION].rstrip(".")
    if _out_of_credit(failure):
        return f"the provider's account is out of credit: {line}"
    if status_of(failure) in (400, 422) and "max_" in line and "tokens" in line:
        return f"{line} (--max-tokens sets that limit)"
    return line


def status_of(failure: BaseException) -> int | None:
    """The HTTP error behind a failure, which all three libraries give under one name."""
    status = getattr(failure, "status_code", None)
    return status if isinstance(status, int) and status >= 400 else None


def is_mistake(failure: BaseException) -> bool:
    """Whether the request itself was refused, as for a wrong key, model or option."""
    status = status_of(failure) or 500
    return status < 500 and status not in _PASSING_STATUSES and not _out_of_credit(failure)


def _out_of_credit(failure: BaseException) -> bool:
    # Anthropic answers it with 400, OpenAI with 429, and others with 402.
    return status_of(failure) == 402 or any(words in str(failure) for words in _NO_CREDIT)


def _unreachable(failure: BaseException) -> bool:
    names = {type(each).__name__ for each in (failure, failure.__cause__)}
    return bool(names & {"ConnectError", "ConnectionError", "UnsupportedProtocol"})


def _pause(failure: Exception, attempt: int, retries: Retries) -> float | None:
    backoff = retries.pause(attempt, None)
    if backoff is None or is_mistake(failure) or _out_of_credit(failure):
        return None
    response = getattr(failure, "response", None)
    asked = retry_after(response) if response is not None else None
    return backoff if asked is None else min(asked, retries.longest_pause)


def _within(seconds: float, ask: Callable[[], Reply]) -> Reply:
    """A socket's time-out is not enough: some servers send keep-alives for as long as they hang."""
    outcomes: queue.SimpleQueue[Reply | Exception] = queue.SimpleQueue()

    def attempt() -> None:
        try:
            outcomes.put(ask())
        except Exception as failure:
            outcomes.put(failure)

    threading.Thread(target=attempt, daemon=True).start()
    try:
        outcome = outcomes.get(timeout=seconds)
    except queue.Empty:
        raise ProviderError(f"the provider gave no reply in {seconds:g} s") from None
    if isinstance(outcome, Exception):
        raise outcome
    return outcome
