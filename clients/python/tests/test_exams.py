import asyncio

import pytest

from undercroft import AsyncClient, Client


def test_a_headless_trial_is_made_by_family_and_level(headless):
    family = headless.trials()[0]["family"]
    game = headless.create({"seed": 1}, trial=family, trial_level=3)
    assert headless.scene(game["gameId"])["trial"]["level"] == 3


def test_a_headless_exam_goes_on_from_its_results(headless):
    exam_id = headless.create_exam("m", seed=5)["examId"]
    headless.abandon(headless.next_trial(exam_id)["gameId"])
    so_far = headless.exam(exam_id)
    assert (so_far["modelId"], so_far["trialsPlayed"]) == ("m", 1)

    resumed = headless.create_exam(seed=5, results=so_far["results"])["examId"]
    assert headless.next_trial(resumed)["seed"] == headless.next_trial(exam_id)["seed"]

    finished = headless.create_exam(results=so_far["results"] * so_far["trialsTotal"])["examId"]
    assert headless.next_trial(finished) is None


def blocking(url):
    with Client(url, "key") as arena:
        arena.create(trial="levers", trial_level=2)
        exam_id = arena.create_exam("m")["examId"]
        return arena.next_trial(exam_id), arena.next_trial(exam_id), arena.exam(exam_id)


async def concurrent(url):
    async with AsyncClient(url, "key") as arena:
        await arena.create(trial="levers", trial_level=2)
        exam_id = (await arena.create_exam("m"))["examId"]
        dealt = await arena.next_trial(exam_id)
        return dealt, await arena.next_trial(exam_id), await arena.exam(exam_id)


@pytest.mark.parametrize("take", [blocking, lambda url: asyncio.run(concurrent(url))])
def test_both_clients_take_an_exam_by_its_routes(serve, take):
    answers = iter([{}, {"examId": "e"}, {"gameId": "g"}, {"done": True}, {"trialsPlayed": 1}])
    url, requests = serve(lambda request: (200, next(answers)))
    assert take(url) == ({"gameId": "g"}, None, {"trialsPlayed": 1})
    assert [(sent.method, sent.path, sent.body) for sent in requests] == [
        ("POST", "/api/agent/games", {"trial": "levers", "trialLevel": 2}),
        ("POST", "/api/agent/exams", {"modelId": "m"}),
        ("POST", "/api/agent/exams/e/next", {}),
        ("POST", "/api/agent/exams/e/next", {}),
        ("GET", "/api/agent/exams/e", None),
    ]


def test_public_routes_get_the_key_too(serve):
    url, requests = serve(lambda request: (200, {"suites": []}))
    with Client(url, "key") as arena:
        arena.replay("g")
        arena.suites()
    assert [(sent.path, sent.headers["authorization"]) for sent in requests] == [
        ("/api/games/g/replay", "Bearer key"),
        ("/api/leaderboard/suites", "Bearer key"),
    ]
