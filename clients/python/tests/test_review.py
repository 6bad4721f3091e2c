import asyncio

import pytest

from undercroft import AsyncClient, Client, UndercroftError
from undercroft.shapes import Mistake, Review

UNREADY = (202, {"status": "running", "ahead": 0}, {"Retry-After": "0.01"})


@pytest.fixture(params=["sync", "async"])
def ask(request):
    def blocking(url, method, **options):
        with Client(url, "key") as arena:
            return getattr(arena, method)("g", **options)

    async def concurrent(url, method, **options):
        async with AsyncClient(url, "key") as arena:
            return await getattr(arena, method)("g", **options)

    if request.param == "sync":
        return blocking
    return lambda *arguments, **options: asyncio.run(concurrent(*arguments, **options))


def test_a_review_is_waited_for(serve, ask):
    answers = iter([UNREADY, UNREADY, (200, {"mistakes": []}), UNREADY, (200, "Won.")])
    url, requests = serve(lambda request: next(answers))
    assert ask(url, "review") == {"mistakes": []}
    assert ask(url, "review_text") == "Won."
    assert requests[-1].path == "/api/games/g/review?format=text"


def test_the_wait_has_an_end(serve, ask):
    url, _ = serve(lambda request: UNREADY)
    with pytest.raises(UndercroftError, match=r"not ready after 0\.05 seconds"):
        ask(url, "review", seconds=0.05)


@pytest.mark.arena
def test_a_review_names_the_fatal_call_and_its_reasoning(client):
    level = "########\n#@^^^^>#\n########"
    game_id = client.create({"ruleset": "depths", "seed": 1, "level": level})["gameId"]
    east = {"action": "move", "direction": "east"}
    for step in range(4):
        client.send(game_id, {"actions": [east], "reasoning": f"Step {step}"})

    review = client.review(game_id)

    [mistake] = review["mistakes"]
    assert set(review) == set(Review.__annotations__)
    assert set(mistake) == set(Mistake.__annotations__)
    assert (mistake["turn"], mistake["played"], mistake["reasoning"]) == (3, east, "Step 3")
    assert mistake["text"] in client.review_text(game_id)
