"""Plays with any OpenAI-compatible API: `python -m undercroft.agents.openai_api --model M`."""

import base64
import os
import sys
from typing import cast

import openai

from undercroft.agents.model_agent import Message, Model, Reply, Stop
from undercroft.agents.provider import MAX_TOKENS, Options, ProviderError, with_retries
from undercroft.agents.runner import run
from undercroft.errors import UndercroftError
from undercroft.shapes import Json

_FAILURES = (openai.OpenAIError,)
_STOPS: dict[str, Stop] = {
    "length": "cut-off",
    "model_length": "cut-off",
    "content_filter": "refusal",
}
_BROKEN_OFF = ("error", "abort", "insufficient_system_resource")
# A filter may refuse the prompt with a 400, and would do so at every retry.
_FILTERED = ("content_filter", "content_policy_violation", "invalid_prompt")


def connect(
    model: str,
    base_url: str | None = None,
    max_tokens: int = MAX_TOKENS,
    options: Options | None = None,
) -> Model:
    options = options or Options()
    # The library insists on a key, which a server of one's own seldom needs.
    own_server = base_url or os.environ.get("OPENAI_BASE_URL")
    key = os.environ.get("OPENAI_API_KEY") or ("none" if own_server else None)
    if not key:
        raise UndercroftError("set OPENAI_API_KEY, or --base-url for a server of your own")
    client = openai.OpenAI(base_url=base_url, api_key=key, max_retries=0, timeout=options.timeout)
    chosen = {"temperature": options.temperature, "reasoning_effort": options.reasoning_effort}
    sampling = {name: value for name, value in chosen.items() if value is not None}
    # OpenAI's reasoning models take only this name, and Mistral only the older one.
    limit_name = "max_completion_tokens"

    def ask(system: str, messages: list[Message]) -> Reply:
        nonlocal limit_name
        conversation = [{"role": "system", "content": system}, *map(_message, messages)]
        request = {"model": model, "messages": conversation, limit_name: max_tokens, **sampling}
        try:
            # As plain JSON: servers stray from the library's types, which also cost much CPU.
            answer = client.post("/chat/completions", body=request, cast_to=object)
            return _reply(cast(Json, answer))
        except (openai.BadRequestError, openai.UnprocessableEntityError) as refused:
            if refused.code in _FILTERED:
                return Reply("", stop="refusal", filtered=True)
            if "max_tokens" in request or not _is_unknown_limit(str(refused)):
                raise
            limit_name = "max_tokens"
            return ask(system, messages)

    return with_retries(ask, options, _FAILURES)


def _is_unknown_limit(refusal: str) -> bool:
    return "max_completion_tokens" in refusal and "too large" not in refusal


def _message(message: Message) -> Json:
    if message.picture is None:
        return {"role": message.role, "content": message.content}
    url = "data:image/png;base64," + base64.b64encode(message.picture).decode()
    parts = [
        {"type": "image_url", "image_url": {"url": url}},
        {"type": "text", "text": message.content},
    ]
    return {"role": message.role, "content": parts}


def _reply(answer: Json) -> Reply:
    # A router may report its upstream's failure in an answer whose status is 200.
    choice = (answer.get("choices") or [{}])[0]
    if not choice.get("message") or choice.get("finish_reason") in _BROKEN_OFF:
        cause = answer.get("error") or choice.get("error") or choice.get("finish_reason")
        raise ProviderError(f"the provider's answer holds no reply: {cause or 'no reason given'}")
    said = choice["message"]
    content = said.get("content")
    refusal = said.get("refusal") or _parts(content, "refusal")
    # Not in OpenAI's own API; compatible servers use one of these.
    thinking = said.get("reasoning_content") or said.get("reasoning") or _parts(content, "thinking")
    used = answer.get("usage") or {}
    cache = used.get("prompt_tokens_details") or {}
    prompt = used.get("prompt_tokens") or 0
    # Some servers leave reasoning out of the completion's count, though it is billed.
    rest = (used.get("total_tokens") or 0) - prompt if prompt else 0
    return Reply(
        text=_text(content) or refusal,
        thinking=_text(thinking),
        stop="refusal" if refusal else _STOPS.get(choice.get("finish_reason") or "", "done"),
        input_tokens=prompt,
        cached_tokens=cache.get("cached_tokens") or used.get("prompt_cache_hit_tokens") or 0,
        cache_write_tokens=cache.get("cache_write_tokens") or 0,
        output_tokens=max(used.get("completion_tokens") or 0, rest),
        reasoning_tokens=(used.get("completion_tokens_details") or {}).get("reasoning_tokens") or 0,
        model=answer.get("model") or "",
    )


def _text(content: object) -> str:
    """Content is a string, or a list of parts."""
    return content if isinstance(content, str) else _parts(content, "text")


def _parts(content: object, kind: str) -> str:
    parts = content if isinstance(content, list) else []
    return "".join(
        _text(part.get(kind))
        for part in parts
        if isinstance(part, dict) and part.get("type") == kind
    )


if __name__ == "__main__":
    sys.exit(run(connect, _FAILURES))
