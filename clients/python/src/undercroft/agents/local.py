"""Plays with a local model served by Ollama: `python -m undercroft.agents.local --model M`."""

import itertools
import sys
import time

import ollama

from undercroft.agents.model_agent import Message, Model, Reply
from undercroft.agents.runner import run

_BUSY = (429, 503)
_ATTEMPTS = 8
# Ollama silently drops the start of a prompt that outgrows its small default context.
_CONTEXT_TOKENS = 8192


def connect(model: str, base_url: str | None = None, max_tokens: int = 2048) -> Model:
    client = ollama.Client(host=base_url)

    def ask(system: str, messages: list[Message]) -> Reply:
        conversation = [{"role": "system", "content": system}]
        conversation += [{"role": each.role, "content": each.content} for each in messages]
        options = {"num_predict": max_tokens, "num_ctx": _CONTEXT_TOKENS + max_tokens}
        attempts = itertools.count(1)
        while True:
            try:
                answer = client.chat(model, conversation, options=options)
            except ollama.ResponseError as refused:
                attempt = next(attempts)
                if refused.status_code not in _BUSY or attempt == _ATTEMPTS:
                    raise
                time.sleep(0.25 * 2**attempt)
            else:
                return Reply(
                    answer.message.content or "",
                    answer.prompt_eval_count or 0,
                    answer.eval_count or 0,
                    answer.message.get("thinking") or "",
                )

    return ask


if __name__ == "__main__":
    sys.exit(run(connect, (ollama.ResponseError, ConnectionError)))
