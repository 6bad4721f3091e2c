"""The command line that the three example agents share."""

import argparse
import json
import sys
from collections.abc import Callable
from typing import get_args

from undercroft.agents.model_agent import Model, ModelAgent
from undercroft.client import Client
from undercroft.errors import UndercroftError
from undercroft.headless import Headless
from undercroft.loop import play
from undercroft.shapes import Created, NewGame, Track

Connect = Callable[[str, str | None, int], Model]
"""Takes the model's name, the provider's address if not the usual one, and the longest reply."""


def run(connect: Connect, failures: tuple[type[Exception], ...], model: str | None = None) -> int:
    """Plays as the arguments say, and prints a JSON line a game. `failures` are the provider's."""
    options = _parser(model).parse_args()
    expected: tuple[type[Exception], ...] = (UndercroftError, *failures)
    try:
        provider = connect(options.model, options.base_url, options.max_tokens)
        with Headless() if options.headless else Client(options.url) as arena:
            for number in range(options.games):
                _play_one(arena, provider, options, number)
    except expected as failure:
        print(f"undercroft: {failure}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _play_one(
    arena: Client | Headless, model: Model, options: argparse.Namespace, number: int
) -> None:
    ruleset = options.ruleset or ("depths" if options.level else "classic")
    game: NewGame = {"ruleset": ruleset, "track": options.track, "modelId": options.model}
    if options.seed is not None:
        game["seed"] = options.seed + number
    if options.level:
        game["level"] = options.level
    agent = ModelAgent(model, arena.metadata(ruleset, options.track)["guide"], options.memory)
    result = play(
        arena, agent, game, format="prompt", max_calls=options.max_calls, on_start=_announce
    )
    report = {
        "gameId": result.game_id,
        "outcome": result.outcome,
        "score": result.score,
        "calls": result.calls,
        "misses": result.misses,
        "inputTokens": agent.input_tokens,
        "outputTokens": agent.output_tokens,
        "seconds": round(agent.seconds, 3),
    }
    print(json.dumps(report), flush=True)


def _announce(created: Created) -> None:
    if "spectatorUrl" in created:
        print(f"Watch at {created['spectatorUrl']}", file=sys.stderr)


def _count(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("must be a whole number, 0 or more")
    return int(text)


def _parser(model: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description="Let a language model play Undercroft.")
    add = parser.add_argument
    add("--model", default=model, required=model is None, help="the provider's name for it")
    add("--base-url", help="the provider's address")
    add("--url", help="the arena (default: UNDERCROFT_URL; the key is UNDERCROFT_API_KEY)")
    add("--headless", action="store_true", help="play with no server")
    add("--ruleset", help="default: classic, or depths for a level")
    add("--track", choices=get_args(Track), default="guided", help="how much help (guided)")
    add("--level", help="a teaching level's name")
    add("--seed", type=int, help="the first game's seed; makes the games practice")
    add("--games", type=_count, default=1)
    add("--max-calls", type=_count, default=1000, help="abandon a game after so many (1000)")
    add("--max-tokens", type=_count, default=2048, help="the longest reply (2048)")
    add("--memory", type=_count, default=4, help="earlier exchanges that the model sees (4)")
    return parser
