"""Plays with a local model served by Ollama: `python -m undercroft.agents.local --model M`."""

import sys

import ollama

from undercroft.agents.model_agent import Message, Model, Reply
from undercroft.agents.provider import MAX_TOKENS, Options, ProviderError, with_retries
from undercroft.agents.runner import run
from undercroft.errors import UndercroftError
from undercroft.shapes import Json

_FAILURES = (ollama.ResponseError, ConnectionError)
# Ollama silently drops the start of a prompt that outgrows its small default context.
_CONTEXT_TOKENS = 8192
_THINK = {"none": False, "on": True, "low": "low", "medium": "medium", "high": "high"}


def connect(
    model: str,
    base_url: str | None = None,
    max_tokens: int = MAX_TOKENS,
    options: Options | None = None,
) -> Model:
    options = options or Options()
    client = ollama.Client(host=base_url, timeout=options.timeout)
    sampling: Json = {"num_predict": max_tokens, "num_ctx": _CONTEXT_TOKENS + max_tokens}
    if options.temperature is not None:
        sampling["temperature"] = options.temperature
    request: Json = {"options": sampling}
    if options.reasoning_effort:
        if options.reasoning_effort not in _THINK:
            raise UndercroftError(f"Ollama's reasoning effort is one of {', '.join(_THINK)}")
        request["think"] = _THINK[options.reasoning_effort]

    def ask(system: str, messages: list[Message]) -> Reply:
        conversation = [{"role": "system", "content": system}, *map(_message, messages)]
        answer = client.chat(model, conversation, **request)
        if answer.done is False:
            raise ProviderError("the provider's answer broke off")
        return Reply(
            text=answer.message.content or "",
            thinking=answer.message.get("thinking") or "",
            stop="cut-off" if answer.done_reason == "length" else "done",
            input_tokens=answer.prompt_eval_count or 0,
            output_tokens=answer.eval_count or 0,
            model=answer.model or "",
        )

    return with_retries(ask, options, _FAILURES)


def _message(message: Message) -> Json:
    pictures = {} if message.picture is None else {"images": [message.picture]}
    return {"role": message.role, "content": message.content, **pictures}


if __name__ == "__main__":
    sys.exit(run(connect, _FAILURES))
