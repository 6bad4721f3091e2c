"""The command line that the three example agents share."""

import argparse
import json
import sys
from collections.abc import Callable
from typing import get_args

from undercroft.agents.model_agent import Message, Model, ModelAgent, Reply
from undercroft.agents.provider import MAX_TOKENS, explain, warn
from undercroft.client import Client
from undercroft.errors import UndercroftError
from undercroft.headless import Headless
from undercroft.loop import play
from undercroft.shapes import Created, NewGame, Track

Connect = Callable[[str, str | None, int], Model]
"""Takes the model's name, the provider's address if not the usual one, and the longest reply."""

_MOST_CUT_OFF_IN_A_ROW = 3


def run(connect: Connect, failures: tuple[type[Exception], ...], model: str | None = None) -> int:
    """Plays as the arguments say, and prints a JSON line a game. `failures` are the provider's."""
    parser = _parser(model)
    options = parser.parse_args()
    if options.game and options.headless:
        parser.error("--game continues a game on an arena: leave out --headless")
    if options.contest and (options.headless or options.level or options.seed is not None):
        parser.error("--contest is on an arena: leave out --headless, --level and --seed")
    expected: tuple[type[Exception], ...] = (UndercroftError, *failures)
    games = _Games(options)
    try:
        provider = connect(options.model, options.base_url, options.max_tokens)
        with Headless() if options.headless else Client(options.url) as arena:
            games.play_all(arena, _telling(provider, options.max_tokens))
    except expected as failure:
        warn(explain(failure))
        games.say_how_to_continue()
        return 2
    except KeyboardInterrupt:
        games.say_how_to_continue()
        return 130
    return 0


def _telling(model: Model, max_tokens: int) -> Model:
    """Tells of each reply that cannot be played, and gives up on a limit that is too low."""
    in_a_row = 0

    def ask(system: str, messages: list[Message]) -> Reply:
        nonlocal in_a_row
        reply = model(system, messages)
        in_a_row = in_a_row + 1 if reply.stop == "cut-off" else 0
        if in_a_row == _MOST_CUT_OFF_IN_A_ROW:
            raise UndercroftError(
                f"{in_a_row} replies in a row were cut off at {max_tokens} tokens:"
                " raise --max-tokens"
            )
        if reply.stop == "cut-off":
            warn(f"the reply was cut off at {max_tokens} tokens (--max-tokens), and is a miss")
        elif reply.filtered:
            warn("the provider's content filter refused the prompt, which is a miss")
        elif reply.stop == "refusal":
            warn("the model refused to answer, which is a miss")
        return reply

    return ask


class _Games:
    """The games of one command, and how far it has come."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._finished = 0
        self._open_game: str | None = None

    def play_all(self, arena: Client | Headless, model: Model) -> None:
        options = self._options
        if options.contest and isinstance(arena, Client):
            self._play_contest(arena, model)
            return
        ruleset = options.ruleset or ("depths" if options.level else "classic")
        guide = arena.metadata(ruleset, options.track)["guide"]
        for number in range(options.games):
            game: NewGame = {"ruleset": ruleset, "track": options.track, "modelId": options.model}
            if options.seed is not None:
                game["seed"] = options.seed + number
            if options.level:
                game["level"] = options.level
            if options.game and number == 0:
                arena.scene(options.game)  # A wrong id must not be offered again.
                self._play(arena, ModelAgent(model, guide, options.memory), options.game)
            else:
                self._play(arena, ModelAgent(model, guide, options.memory), game)

    def _play_contest(self, arena: Client, model: Model) -> None:
        """Plays the entrant's open games, and then the dungeons that are left."""
        options = self._options
        own = arena.contest(options.contest)
        guide = arena.metadata(own["contest"]["ruleset"], own["contest"]["track"])["guide"]
        following: NewGame = {"contest": options.contest, "modelId": options.model}
        games: list[NewGame | str] = [
            each["gameId"] for each in own["games"] if not each["finished"]
        ]
        for game in games + [following] * own["gamesLeft"]:
            self._play(arena, ModelAgent(model, guide, options.memory), game)

    def say_how_to_continue(self) -> None:
        options = self._options
        if self._open_game is None:
            return
        if options.contest:
            warn("the game is open until it times out; to continue, run the same command")
            return
        if options.headless:
            warn("a headless game ends with its process; python -m undercroft.eval can resume one")
            return
        flags = f"--game {self._open_game}"
        if self._finished:
            flags += f" --games {options.games - self._finished}"
            flags += "" if options.seed is None else f" --seed {options.seed + self._finished}"
        warn(f"the game is open until it times out; to continue, add {flags}")

    def _play(self, arena: Client | Headless, agent: ModelAgent, game: NewGame | str) -> None:
        result = play(
            arena,
            agent,
            game,
            format="prompt",
            max_calls=self._options.max_calls,
            on_start=self._announce,
            abandon_on_error=False,
        )
        self._open_game = None
        self._finished += 1
        report = {
            "gameId": result.game_id,
            "outcome": result.outcome,
            "score": result.score,
            "calls": result.calls,
            "misses": result.misses,
            "cutOff": agent.cut_off,
            "refusals": agent.refusals,
            "inputTokens": agent.input_tokens,
            "cachedTokens": agent.cached_tokens,
            "outputTokens": agent.output_tokens,
            "reasoningTokens": agent.reasoning_tokens,
            "seconds": round(agent.seconds, 3),
        }
        print(json.dumps(report), flush=True)
        if result.outcome.get("reason") == "disconnected":
            warn(f"gave the game up after {result.calls} calls, of which {result.misses} missed")

    def _announce(self, created: Created) -> None:
        self._open_game = created["gameId"]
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
    add("--contest", metavar="ID", help="play all of this contest's dungeons")
    add("--game", metavar="ID", help="continue this open game first")
    add("--games", type=_count, default=1)
    add("--max-calls", type=_count, default=1000, help="abandon a game after so many (1000)")
    add("--max-tokens", type=_count, default=MAX_TOKENS, help="the longest reply (%(default)s)")
    add("--memory", type=_count, default=4, help="earlier exchanges that the model sees (4)")
    return parser
