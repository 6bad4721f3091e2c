"""Environments for training language models: a prompt goes out, and the raw reply comes in."""

import string
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import gymnasium
import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from gymnasium.vector import AutoresetMode, VectorEnv
from numpy.typing import NDArray

from undercroft.agents.model_agent import HOW_TO_ANSWER, Reply
from undercroft.errors import UndercroftError
from undercroft.gym.batch import Fields, ending
from undercroft.gym.options import Options
from undercroft.gym.seeds import Seed, Seeds
from undercroft.headless import Headless
from undercroft.shapes import Json

_LONGEST_REPLY = 200_000
_MOST_GAMES = 4096
_ARRAY_OPTIONS = ("observation", "radius", "macros", "threads", "copy")


class _AnyText(spaces.Text):
    """A model may write any character, though a sample is printable ASCII."""

    def __init__(self) -> None:
        super().__init__(_LONGEST_REPLY, min_length=0, charset=string.printable)

    def contains(self, x: Any) -> bool:
        return isinstance(x, str) and len(x) <= self.max_length


@dataclass(frozen=True)
class Snapshot:
    """A game as it stood. `reset(options={"snapshot": ...})` starts rollouts from it."""

    game_id: str
    prompt: str
    progress: Json
    seed: int
    trial_level: int
    calls: int = 0
    missed: bool = False
    won: bool = False
    terminated: bool = False
    truncated: bool = False

    @property
    def over(self) -> bool:
        return self.terminated or self.truncated


class PromptVectorEnv(VectorEnv[Any, Any, NDArray[Any]]):
    """Each `group` neighbouring games share a seed. `system` is the system prompt.

    A game that has ended ignores its replies, and earns nothing, until it is reset.
    """

    metadata = {"render_modes": [], "autoreset_mode": AutoresetMode.DISABLED}  # noqa: RUF012

    def __init__(
        self,
        num_envs: int = 1,
        *,
        group: int = 1,
        max_calls: int = 2000,
        render_mode: str | None = None,
        **options: Any,
    ) -> None:
        self.closed = True  # There is nothing to close if the next lines raise.
        if render_mode is not None:
            raise ValueError("a prompt environment does not render: print its prompt")
        if not 1 <= num_envs <= _MOST_GAMES or group < 1 or num_envs % group:
            raise ValueError(f"num_envs must be a multiple of group, from 1 to {_MOST_GAMES}")
        if foreign := [name for name in _ARRAY_OPTIONS if name in options]:
            raise TypeError(f"a prompt environment has no option {foreign[0]!r}")
        self._options = Options(**options).pinned()
        self._max_calls = self._options.max_episode_steps or max_calls
        self._group = group
        self._seeds = Seeds(num_envs // group)
        self._games: list[Snapshot] = []
        self._headless = Headless(self._options.command, replays=self._options.replays)
        self.closed = False
        try:
            guide: str = self._ask("metadata", **self._options.game())["guide"]
            probe = self._ask("create", seed=0, **self._options.hardest_game())
            self._headless.forget(probe["gameId"])
        except UndercroftError:
            self.close()
            raise
        # The guide to trials says itself how to answer.
        self.system = guide if self._options.trial else guide + HOW_TO_ANSWER
        self.num_envs = num_envs
        self.single_observation_space = self.single_action_space = _AnyText()
        self.observation_space = spaces.Tuple([self.single_observation_space] * num_envs)
        self.action_space = spaces.Tuple([self.single_action_space] * num_envs)

    def reset(
        self, *, seed: Seed = None, options: dict[str, Any] | None = None
    ) -> tuple[tuple[str, ...], dict[str, Any]]:
        """One seed S gives the groups S, S+1, and so on.

        `options["snapshot"]` starts from that in place of a new game, and `options["reset_mask"]`
        picks some games. Those of one group that are reset together still share a seed.
        """
        options = options or {}
        seeds = self._seeds.for_each(seed)
        if isinstance(seed, int):
            super().reset(seed=seed)
        chosen = np.ones(self.num_envs, bool)
        if self._games:
            chosen &= options.get("reset_mask", True)
        games = dict(enumerate(self._games))
        for group, slots in enumerate(np.arange(self.num_envs).reshape(-1, self._group)):
            if not chosen[slots].any():
                continue
            start = options.get("snapshot") or self._create(self._seeds.take(group, seeds[group]))
            for slot in slots[chosen[slots]].tolist():
                copied = self._copy(start)
                if slot in games:
                    self.forget(games[slot])
                games[slot] = copied
            if "snapshot" not in options:
                self.forget(start)
        self._games = [games[slot] for slot in range(self.num_envs)]
        return self._prompts(), self._infos()

    def step(
        self, actions: Sequence[str]
    ) -> tuple[tuple[str, ...], NDArray[Any], NDArray[Any], NDArray[Any], dict[str, Any]]:
        """The reward is the gain in score. A reply that cannot be read plays nothing."""
        before = self._started()
        if isinstance(actions, str) or len(actions) != self.num_envs:
            raise ValueError(f"give one reply for each of the {self.num_envs} games")
        if not all(
            game.over or isinstance(reply, str) for game, reply in zip(before, actions, strict=True)
        ):
            raise ValueError("a reply must be a string")
        self._games = [
            game if game.over else self._play(game, reply)
            for game, reply in zip(before, actions, strict=True)
        ]
        gains = [
            now.progress["score"] - then.progress["score"]
            for now, then in zip(self._games, before, strict=True)
        ]
        return (
            self._prompts(),
            np.array(gains, np.float32),
            np.array([game.terminated for game in self._games]),
            np.array([game.truncated for game in self._games]),
            self._infos(),
        )

    def snapshot(self, index: int = 0) -> Snapshot:
        """A copy of one game. It is kept until `forget` is given it."""
        game = self._started()[index]
        if game.over:
            raise ValueError("a game that has ended has no snapshot")
        return self._copy(game)

    def forget(self, snapshot: Snapshot) -> None:
        # The engine drops old ended games by itself.
        if not snapshot.over:
            self._headless.forget(snapshot.game_id)

    def info(self, index: int) -> Fields:
        """One game's part of the infos."""
        game = self._started()[index]
        info = {"score": game.progress["score"], "won": game.won, "miss": game.missed}
        info |= {"seed": game.seed} | (
            {"trial_level": game.trial_level} if self._options.trial else {}
        )
        return info | (ending(game.progress) if game.over else {})

    def close_extras(self, **kwargs: Any) -> None:
        self._headless.close()

    def _create(self, seed: int) -> Snapshot:
        dungeon = self._options.dungeon(seed)
        game_id = self._ask("create", seed=dungeon, **self._options.game())["gameId"]
        first = self._ask("observe", gameId=game_id, format="prompt", progress=True)
        return Snapshot(
            game_id, first["scene"], first["progress"], dungeon, self._options.next_level()
        )

    def _copy(self, game: Snapshot) -> Snapshot:
        return replace(game, game_id=self._headless.copy(game.game_id)["gameId"])

    def _play(self, game: Snapshot, reply: str) -> Snapshot:
        answer = self._ask(
            "step", gameId=game.game_id, text=_readable(reply), format="prompt", progress=True
        )
        outcome = answer["outcome"]
        running = outcome["status"] == "in_progress"
        out_of_calls = running and game.calls + 1 >= self._max_calls
        if out_of_calls:
            self._headless.abandon(game.game_id)
        # A trial's limits are part of its task, so reaching one is a failure like any other.
        decided = outcome["status"] == "completed" or (not running and bool(self._options.trial))
        played = replace(
            game,
            prompt=answer["scene"],
            progress=answer["progress"],
            calls=game.calls + 1,
            missed=answer["stop"] == "miss",
            won=outcome.get("result") == "victory",
            terminated=decided,
            truncated=out_of_calls or not (running or decided),
        )
        if played.over:
            self._options.record(played.trial_level, played.won)
        return played

    def _ask(self, op: str, **fields: object) -> Json:
        return self._headless.process.ask({"op": op, **fields})

    def _started(self) -> list[Snapshot]:
        if not self._games:
            raise ResetNeeded("call reset() first")
        return self._games

    def _prompts(self) -> tuple[str, ...]:
        return tuple(game.prompt for game in self._games)

    def _infos(self) -> Fields:
        infos: Fields = {}
        for index in range(self.num_envs):
            infos = self._add_info(infos, self.info(index), index)
        return infos


def _readable(reply: str) -> str:
    """A model in training may write anything. What an arena would refuse is made a miss, or cut."""
    return Reply(reply).raw or " "


class PromptEnv(gymnasium.Env[str, str]):
    """One game. It takes the options of `PromptVectorEnv`."""

    def __init__(self, **options: Any) -> None:
        self._games = PromptVectorEnv(1, **options)
        self.system = self._games.system
        self.observation_space = self._games.single_observation_space
        self.action_space = self._games.single_action_space

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[str, dict[str, Any]]:
        super().reset(seed=seed)
        return self._games.reset(seed=seed, options=options)[0][0], self._games.info(0)

    def step(self, action: str) -> tuple[str, float, bool, bool, dict[str, Any]]:
        prompts, rewards, terminated, truncated, _ = self._games.step([action])
        ended = bool(terminated[0]), bool(truncated[0])
        return prompts[0], float(rewards[0]), *ended, self._games.info(0)

    def snapshot(self) -> Snapshot:
        return self._games.snapshot()

    def forget(self, snapshot: Snapshot) -> None:
        self._games.forget(snapshot)

    def close(self) -> None:
        self._games.close()
