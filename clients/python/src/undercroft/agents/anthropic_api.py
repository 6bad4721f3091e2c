"""Plays with Anthropic's Messages API: `python -m undercroft.agents.anthropic_api`."""

import sys

import anthropic

from undercroft.agents.model_agent import Message, Model, Reply
from undercroft.agents.runner import run
from undercroft.errors import UndercroftError


def connect(model: str, base_url: str | None = None, max_tokens: int = 2048) -> Model:
    # The library itself waits out 429s and passing outages.
    client = anthropic.Anthropic(base_url=base_url, max_retries=8)
    if not (client.api_key or client.auth_token):
        raise UndercroftError("set ANTHROPIC_API_KEY")

    def ask(system: str, messages: list[Message]) -> Reply:
        answer = client.messages.create(
            model=model,
            max_tokens=max_tokens,
            system=[{"type": "text", "text": system, "cache_control": {"type": "ephemeral"}}],
            messages=[{"role": each.role, "content": each.content} for each in messages],
        )
        used = answer.usage
        cached = (used.cache_creation_input_tokens or 0) + (used.cache_read_input_tokens or 0)
        text = "".join(block.text for block in answer.content if block.type == "text")
        thinking = "\n".join(block.thinking for block in answer.content if block.type == "thinking")
        return Reply(text, used.input_tokens + cached, used.output_tokens, thinking)

    return ask


if __name__ == "__main__":
    sys.exit(run(connect, (anthropic.AnthropicError,), "claude-haiku-4-5"))
