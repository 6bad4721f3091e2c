"""A mock of the three providers' APIs, with the kinds of trouble that the real ones have.

Its reply depends only on the prompt, so every run of the same games is the same.
"""

import hashlib
import json
import re
import threading
from dataclasses import dataclass

KEY = "sk-mock-0123456789abcdef"
MODELS = ("anthropic:mock", "openai:mock", "ollama:mock")
TOKENS_A_CALL = 107
DRAFT = 'Hmm.</think>\n{"affordance": "wait"}'

_ERRORS = {
    "429": (429, "rate_limit_error", "Slow down."),
    "500": (500, "api_error", "Internal error."),
    "wrong-key": (401, "authentication_error", f"Incorrect API key provided: {KEY}."),
}
_NO_CREDIT = {
    "anthropic": (400, "invalid_request_error", "Your credit balance is too low."),
    "openai": (429, "insufficient_quota", "You exceeded your current quota."),
    "ollama": (402, "payment_required", "Payment required."),
}
_PROVIDERS = {"/v1/messages": "anthropic", "/chat/completions": "openai", "/api/chat": "ollama"}


@dataclass
class Call:
    number: int
    provider: str
    body: dict
    scene: str
    digest: int


class MockProvider:
    """`trouble` takes a call, and gives None, the name of a trouble, or a whole answer."""

    def __init__(self):
        self.trouble = lambda call: None
        self.calls = []
        self.answered = []
        self.released = threading.Event()
        self._lock = threading.Lock()

    def answer(self, request):
        body = request.body
        content = body["messages"][-1]["content"]
        scene = content if isinstance(content, str) else content[-1]["text"]
        prompt = json.dumps([request.path, body["messages"]]).encode()
        digest = int(hashlib.sha256(prompt).hexdigest(), 16)
        with self._lock:
            call = Call(len(self.calls) + 1, _PROVIDERS[request.path], body, scene, digest)
            self.calls.append(call)
        trouble = self.trouble(call)
        if isinstance(trouble, tuple):
            return trouble
        if trouble == "hang":
            self.released.wait(60)
        if trouble in ("hang", "hang-up"):
            return None
        if trouble in _ERRORS or trouble == "no-credit":
            status, kind, message = _ERRORS.get(trouble) or _NO_CREDIT[call.provider]
            error = {"type": kind, "code": kind, "message": message}
            said = message if call.provider == "ollama" else error
            return status, {"type": "error", "error": said}, {"Retry-After": "0"}
        self.answered.append(call)
        first = re.search(r"Choices:\n(\S+)", scene)[1]
        usual = f"Action: {first if call.digest % 4 else 'wait'}"
        text = {"cut-off": DRAFT, "refusal": DRAFT, "empty": "", "echo": f"{KEY}\n{usual}"}
        wrap = {"anthropic": _anthropic, "openai": _openai, "ollama": _ollama}[call.provider]
        answer = wrap(text.get(trouble, usual), trouble)
        if body.get("stream"):
            return 200, events(answer), {"Content-Type": "text/event-stream"}
        return 200, answer


def _anthropic(text, trouble):
    return {
        "id": "msg",
        "type": "message",
        "role": "assistant",
        "model": "mock-1",
        "content": [{"type": "text", "text": text}] if text else [],
        "stop_reason": {"cut-off": "max_tokens", "refusal": "refusal"}.get(trouble, "end_turn"),
        "usage": {
            "input_tokens": 10,
            "cache_read_input_tokens": 80,
            "cache_creation_input_tokens": 10,
            "output_tokens": 7,
            "output_tokens_details": {"thinking_tokens": 3},
        },
    }


def events(message, broken_by=None):
    """Anthropic's stream of a message. `broken_by` are events in place of its last two."""
    usage = message["usage"]
    start = message | {"content": [], "stop_reason": None, "usage": usage | {"output_tokens": 1}}
    stream = [{"type": "message_start", "message": start}]
    for index, block in enumerate(message["content"]):
        delta = {"type": "text_delta", "text": block["text"]}
        stream += [
            {"type": "content_block_start", "index": index, "content_block": block | {"text": ""}},
            {"type": "content_block_delta", "index": index, "delta": delta},
            {"type": "content_block_stop", "index": index},
        ]
    end = {
        "type": "message_delta",
        "delta": {"stop_reason": message["stop_reason"]},
        "usage": usage,
    }
    stream += [end, {"type": "message_stop"}] if broken_by is None else broken_by
    return "".join(f"event: {event['type']}\ndata: {json.dumps(event)}\n\n" for event in stream)


def broken_stream(*last_events):
    return 200, events(_anthropic(DRAFT, None), list(last_events))


def _openai(text, trouble):
    refusal = {"content": None, "refusal": "I can't help with that."}
    message = refusal if trouble == "refusal" else {"content": text or None}
    return completion(message, "length" if trouble == "cut-off" else "stop")


def completion(message, finish_reason="stop", usage=None):
    choice = {
        "index": 0,
        "finish_reason": finish_reason,
        "message": {"role": "assistant"} | message,
    }
    usual = {
        "prompt_tokens": 100,
        "completion_tokens": 7,
        "total_tokens": 107,
        "prompt_tokens_details": {"cached_tokens": 80},
        "completion_tokens_details": {"reasoning_tokens": 3},
    }
    return {"model": "mock-1", "choices": [choice], "usage": usual if usage is None else usage}


def _ollama(text, trouble):
    # Ollama has no stop reason for a refusal: it is only prose.
    content = "I can't help with that." if trouble == "refusal" else text
    return {
        "model": "mock-1",
        "message": {"role": "assistant", "content": content},
        "done": True,
        "done_reason": "length" if trouble == "cut-off" else "stop",
        "prompt_eval_count": 100,
        "eval_count": 7,
    }
