"""Plays with any OpenAI-compatible API: `python -m undercroft.agents.openai_api --model M`."""

import os
import sys

import openai
from openai.types.chat import ChatCompletionMessageParam

from undercroft.agents.model_agent import Message, Model, Reply
from undercroft.agents.runner import run


def connect(model: str, base_url: str | None = None, max_tokens: int = 2048) -> Model:
    # The library insists on a key, which a server of one's own seldom needs.
    key = os.environ.get("OPENAI_API_KEY") or ("none" if base_url else None)
    client = openai.OpenAI(base_url=base_url, api_key=key, max_retries=8)

    def ask(system: str, messages: list[Message]) -> Reply:
        answer = client.chat.completions.create(
            model=model,
            max_completion_tokens=max_tokens,
            messages=[{"role": "system", "content": system}, *map(_message, messages)],
        )
        said = answer.choices[0].message.model_dump() if answer.choices else {}
        used = answer.usage
        return Reply(
            said.get("content") or "",
            used.prompt_tokens if used else 0,
            used.completion_tokens if used else 0,
            # Not in OpenAI's own API; compatible servers use one name or the other.
            said.get("reasoning_content") or said.get("reasoning") or "",
        )

    return ask


def _message(message: Message) -> ChatCompletionMessageParam:
    if message.role == "user":
        return {"role": "user", "content": message.content}
    return {"role": "assistant", "content": message.content}


if __name__ == "__main__":
    sys.exit(run(connect, (openai.OpenAIError,)))
