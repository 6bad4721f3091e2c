"""Plays with Anthropic's Messages API: `python -m undercroft.agents.anthropic_api`."""

import base64
import sys

import anthropic

from undercroft.agents.model_agent import Message, Model, Reply, Stop
from undercroft.agents.provider import MAX_TOKENS, Options, ProviderError, with_retries
from undercroft.agents.runner import run
from undercroft.errors import UndercroftError
from undercroft.shapes import Json

_FAILURES = (anthropic.AnthropicError,)
# A longer reply may take so long that an idle connection is dropped, so it must be streamed.
_LONGEST_UNSTREAMED = 16_384
_STOPS: dict[str, Stop] = {
    "max_tokens": "cut-off",
    "model_context_window_exceeded": "cut-off",
    "refusal": "refusal",
}


def connect(
    model: str,
    base_url: str | None = None,
    max_tokens: int = MAX_TOKENS,
    options: Options | None = None,
) -> Model:
    options = options or Options()
    client = anthropic.Anthropic(base_url=base_url, max_retries=0, timeout=options.timeout)
    if not (client.api_key or client.auth_token):
        raise UndercroftError("set ANTHROPIC_API_KEY")
    sampling = _sampling(options)

    def ask(system: str, messages: list[Message]) -> Reply:
        conversation = [{"role": each.role, "content": _content(each)} for each in messages]
        request: Json = {
            "model": model,
            "max_tokens": max_tokens,
            "system": [{"type": "text", "text": system, "cache_control": {"type": "ephemeral"}}],
            # The library spends milliseconds on each typed message, and sends extra fields as is.
            "messages": [],
            "extra_body": sampling | {"messages": conversation},
        }
        if max_tokens <= _LONGEST_UNSTREAMED:
            return _reply(client.messages.create(**request).model_dump(warnings=False))
        with client.messages.stream(**request) as stream:
            return _reply(stream.get_final_message().model_dump(warnings=False))

    return with_retries(ask, options, _FAILURES)


def _sampling(options: Options) -> Json:
    """As extra fields, since versions of the library differ in which of them they know."""
    fields: Json = {} if options.temperature is None else {"temperature": options.temperature}
    effort = options.reasoning_effort
    if effort == "none":
        fields["thinking"] = {"type": "disabled"}
    elif effort and effort.isdecimal():
        fields["thinking"] = {"type": "enabled", "budget_tokens": int(effort)}
    elif effort:
        fields |= {"thinking": {"type": "adaptive"}, "output_config": {"effort": effort}}
    return fields


def _content(message: Message) -> str | list[Json]:
    if message.picture is None:
        return message.content
    data = base64.b64encode(message.picture).decode()
    return [
        {"type": "image", "source": {"type": "base64", "media_type": "image/png", "data": data}},
        {"type": "text", "text": message.content},
    ]


def _reply(answer: Json) -> Reply:
    if not answer.get("stop_reason"):
        raise ProviderError("the provider's answer broke off")
    blocks = answer.get("content") or []
    used = answer.get("usage") or {}
    read = used.get("cache_read_input_tokens") or 0
    written = used.get("cache_creation_input_tokens") or 0
    return Reply(
        text="".join(block["text"] for block in blocks if block["type"] == "text"),
        thinking="\n".join(block["thinking"] for block in blocks if block["type"] == "thinking"),
        stop=_STOPS.get(answer["stop_reason"], "done"),
        input_tokens=(used.get("input_tokens") or 0) + read + written,
        cached_tokens=read,
        cache_write_tokens=written,
        output_tokens=used.get("output_tokens") or 0,
        reasoning_tokens=(used.get("output_tokens_details") or {}).get("thinking_tokens") or 0,
        model=answer.get("model") or "",
    )


if __name__ == "__main__":
    sys.exit(run(connect, _FAILURES, "claude-haiku-4-5"))
