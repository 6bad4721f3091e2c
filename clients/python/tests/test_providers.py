"""Each provider's own library against a mock that misbehaves as the real ones do."""

import base64
import importlib
import socket

import pytest
from mock_provider import DRAFT, KEY, broken_stream, completion

from undercroft import Retries, play
from undercroft.agents import Message, ModelAgent, Options, ProviderError, Reply
from undercroft.agents.provider import explain

MODULES = ("anthropic_api", "openai_api", "local")
SCENE = [Message("user", "Choices:\nwait")]


def connect(module, url, max_tokens=16_384, **options):
    quick = Options(retries=Retries(attempts=5, first_pause=0.001), **options)
    return importlib.import_module(f"undercroft.agents.{module}").connect(
        "mock", url, max_tokens, quick
    )


def in_turn(provider, *troubles):
    provider.trouble = lambda call: (*troubles, None)[min(call.number - 1, len(troubles))]


@pytest.mark.parametrize("module", MODULES)
def test_passing_failures_and_a_hang_are_waited_out(provider, module):
    notices = []
    in_turn(provider, "429", "500", "hang-up", (200, "<html>Bad gateway</html>"))
    model = connect(module, provider.url, notice=notices.append)
    assert model("Guide", SCENE).text == "Action: wait"
    assert len(notices) == 4

    provider.trouble = lambda call: "hang" if call.number == 6 else None
    model = connect(module, provider.url, timeout=0.3, notice=notices.append)
    assert model("Guide", SCENE).text == "Action: wait"
    assert len(provider.calls) >= 7


@pytest.mark.parametrize("module", MODULES)
@pytest.mark.parametrize(
    ("trouble", "attempts", "words"),
    [("no-credit", 1, "out of credit"), ("wrong-key", 1, "Incorrect"), ("500", 5, "Internal")],
)
def test_a_lasting_failure_is_raised_and_explained(provider, module, trouble, attempts, words):
    provider.trouble = lambda call: trouble
    with pytest.raises(Exception, match=r"4\d\d|500") as raised:
        connect(module, provider.url)("Guide", SCENE)
    assert len(provider.calls) == attempts
    assert words in explain(raised.value)
    assert KEY not in explain(raised.value)


@pytest.mark.parametrize("module", MODULES)
def test_an_address_where_nothing_listens_is_given_up_early(provider, module):
    notices = []
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        model = connect(module, f"http://127.0.0.1:{deaf.getsockname()[1]}", notice=notices.append)
        with pytest.raises(Exception, match=r"(?i)connect"):
            model("Guide", SCENE)
    assert len(notices) == 2


@pytest.mark.parametrize("module", MODULES)
@pytest.mark.parametrize("trouble", ["cut-off", "refusal", "empty"])
def test_a_draft_or_a_refusal_plays_nothing(provider, headless, module, trouble):
    provider.trouble = lambda call: trouble
    agent = ModelAgent(connect(module, provider.url), "Guide")
    result = play(headless, agent, {"seed": 1}, format="prompt", max_calls=2)
    assert (result.misses, result.outcome["turns"]) == (2, 0)
    assert agent.cut_off == 2 * (trouble == "cut-off")
    assert agent.refusals == 2 * (trouble == "refusal" and module != "local")
    assert DRAFT not in [message["content"] for message in provider.calls[1].body["messages"]]


def test_that_draft_would_play_if_it_were_complete(headless):
    agent = ModelAgent(lambda system, messages: Reply(DRAFT), "Guide")
    assert play(headless, agent, {"seed": 1}, format="prompt", max_calls=1).outcome["turns"] == 1


def test_a_reply_longer_than_the_arena_reads_keeps_its_answer(headless):
    agent = ModelAgent(lambda *prompt: Reply("so " * 99_999 + "\nAction: wait", thinking="?"), "")
    assert play(headless, agent, {"seed": 1}, format="prompt", max_calls=1).misses == 0


@pytest.mark.parametrize("max_tokens", [16_384, 64_000])
def test_anthropic_caches_the_guide_and_streams_a_long_reply(provider, max_tokens):
    reply = connect("anthropic_api", provider.url, max_tokens)("Guide", SCENE)
    assert reply == Reply("Action: wait", 100, 7, "", "done", 80, 10, 3, "mock-1")
    [call] = provider.calls
    assert call.body.get("stream", False) == (max_tokens == 64_000)
    assert call.body["system"][0]["cache_control"] == {"type": "ephemeral"}


def test_a_stream_that_fails_or_stops_halfway_is_asked_again(provider):
    overloaded = {"type": "error", "error": {"type": "overloaded_error", "message": "Overloaded"}}
    in_turn(provider, broken_stream(overloaded), broken_stream())
    assert connect("anthropic_api", provider.url, 64_000)("Guide", SCENE).text == "Action: wait"
    assert len(provider.calls) == 3


def test_mistrals_name_for_the_limit_is_learnt_once_and_its_parts_are_read(provider):
    detail = [{"type": "extra_forbidden", "loc": ["body", "max_completion_tokens"]}]
    parts = [
        {"type": "thinking", "thinking": [{"type": "text", "text": "Hmm."}]},
        {"type": "text", "text": "Action: "},
        {"type": "text", "text": "wait"},
    ]
    provider.trouble = lambda call: (
        (422, {"object": "error", "message": {"detail": detail}})
        if "max_completion_tokens" in call.body
        else (200, completion({"content": parts}))
    )
    model = connect("openai_api", provider.url, 500)
    for _ in range(2):
        assert model("Guide", SCENE) == Reply(
            "Action: wait", 100, 7, "Hmm.", "done", 80, 0, 3, "mock-1"
        )
    assert [call.body.get("max_tokens") for call in provider.calls] == [None, 500, 500]


def test_compatible_servers_other_ways_of_counting_and_failing(provider):
    usage = {"prompt_tokens": 9, "completion_tokens": 2, "total_tokens": 50}
    in_turn(
        provider,
        (200, {"error": {"code": 502, "message": "Upstream failed"}}),
        (200, completion({"content": DRAFT}, "error")),
        (200, completion({"content": "wait"}, usage=usage | {"prompt_cache_hit_tokens": 4})),
        (400, {"error": {"code": "content_filter", "message": "Filtered"}}),
    )
    model = connect("openai_api", provider.url)
    reply = model("Guide", SCENE)
    assert (reply.text, reply.cached_tokens, reply.output_tokens) == ("wait", 4, 41)
    assert model("Guide", SCENE).stop == "refusal"


def test_a_failure_outside_the_library_is_one_of_ours(provider):
    provider.trouble = lambda call: "hang-up"
    with pytest.raises(ProviderError, match="RemoteProtocolError"):
        connect("local", provider.url)("Guide", SCENE)


@pytest.mark.parametrize(
    ("module", "sent"),
    [
        ("anthropic_api", {"temperature": 0.5, "output_config": {"effort": "low"}}),
        ("openai_api", {"temperature": 0.5, "reasoning_effort": "low"}),
        ("local", {"think": "low"}),
    ],
)
def test_options_and_a_picture_reach_the_provider(provider, module, sent):
    model = connect(module, provider.url, temperature=0.5, reasoning_effort="low")
    model("Guide", [Message("user", SCENE[0].content, b"\x89PNG picture")])
    [call] = provider.calls
    assert sent.items() <= call.body.items()
    assert KEY in str(provider.requests[0].headers)
    assert call.body.get("options", call.body)["temperature"] == 0.5
    assert base64.b64encode(b"\x89PNG picture").decode() in str(call.body["messages"][-1])
