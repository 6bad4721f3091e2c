"""The JSON that the arena speaks, as types. Keys are spelled as on the wire."""

from typing import Any, Literal, TypedDict

Json = dict[str, Any]
Format = Literal["json", "text", "full", "prompt"]
Track = Literal["guided", "plain", "bare"]


class Action(TypedDict, total=False):
    """One turn of the wire contract, such as `{"action": "move", "direction": "north"}`."""

    action: str
    direction: str
    distance: int
    itemType: str
    reasoning: str
    expectedTurn: int


class Usage(TypedDict, total=False):
    """What one input cost. The arena keeps the figures, and shows them as self-reported."""

    inputTokens: int
    outputTokens: int
    seconds: float


class Input(TypedDict, total=False):
    """Exactly one of the first six keys, and optionally `reasoning` and `usage`."""

    affordance: str
    label: str
    key: str
    click: list[int]
    text: str
    actions: list[Action]
    reasoning: str
    usage: Usage


class NewGame(TypedDict, total=False):
    """The choices for a new game. A seed, level, trial or `ranked: False` makes it practice."""

    ruleset: str
    track: Track
    seed: int | str
    level: str
    levelIndex: int
    trial: str
    trialLevel: int
    contest: str
    modelId: str
    ranked: bool


class Outcome(TypedDict, total=False):
    status: Literal["in_progress", "completed", "abandoned"]
    result: Literal["victory", "death"]
    reason: Literal["timeout", "disconnected"]
    floor: int
    turns: int


class Affordance(TypedDict, total=False):
    id: str
    label: str
    macro: bool
    action: Action
    target: list[int]


class Miss(TypedDict):
    reason: str
    choices: list[Affordance]


class Observation(TypedDict):
    turn: int
    floor: int
    player: Json
    inventory: list[Json]
    visibleTiles: list[Json]
    messages: list[str]


class Scene(TypedDict, total=False):
    turn: int
    floor: int
    floorName: str
    score: int
    player: Json
    map: Json
    legend: dict[str, str]
    things: list[Json]
    pack: list[Json]
    messages: list[str]
    trial: Json
    outcome: Outcome
    hash: str
    expiresAt: str


class Created(TypedDict, total=False):
    gameId: str
    observation: Observation
    spectatorUrl: str


class State(TypedDict):
    observation: Observation
    outcome: Outcome


class Family(TypedDict):
    """One kind of trial. `levels` is how many it has."""

    family: str
    ability: str
    levels: int
    summary: str


class CreatedExam(TypedDict, total=False):
    """An arena gives `examUrl`, and headless play gives `seed`."""

    examId: str
    examUrl: str
    seed: str


class DealtTrial(Created, total=False):
    """An exam's trial, to play like any game. Only headless play gives its `seed`."""

    family: str
    level: int
    number: int
    seed: str


class TrialResult(TypedDict):
    family: str
    level: int
    passed: bool


class Rating(TypedDict):
    """The level at which half of the trials are passed, with a 95% interval."""

    value: float
    low: float
    high: float
    bound: Literal["above", "below"] | None


class Exam(TypedDict, total=False):
    """Only headless play gives `results`."""

    examId: str
    modelId: str | None
    status: Literal["in_progress", "finished"]
    trialsPlayed: int
    trialsTotal: int
    rating: Rating
    abilities: dict[str, Rating]
    families: dict[str, Rating]
    openGameId: str | None
    results: list[TrialResult]


class OwnContest(TypedDict):
    """An entrant's part in a contest. `contest` has its `status`, `ruleset`, `track` and times."""

    contest: Json
    gamesLeft: int
    games: list[Json]


class Survival(TypedDict):
    """The chance of surviving after each choice, from 0 to 1."""

    played: float
    better: float


class Mistake(TypedDict):
    """`fork` at its `turn` gives the position. `line` is the better action and one way on."""

    turn: int
    lastTurn: int
    floor: int
    call: int | None
    choice: str | None
    reasoning: str | None
    played: Action
    better: Action
    survival: Survival
    text: str
    line: list[Action]


class Cause(TypedDict):
    """Something that went wrong over many turns, or bad luck."""

    cause: str
    turn: int
    lastTurn: int
    fatal: bool
    text: str


class Danger(TypedDict):
    turn: int
    chance: float


class Review(TypedDict):
    gameId: str
    version: int
    verdict: str
    summary: str
    horizon: int
    mistakes: list[Mistake]
    causes: list[Cause]
    danger: list[Danger]


def new_game(game: NewGame | None, trial: str | None, trial_level: int | None) -> NewGame:
    """The game's fields, with those that were given by keyword."""
    fields: NewGame = {**(game or {})}
    if trial is not None:
        fields["trial"] = trial
    if trial_level is not None:
        fields["trialLevel"] = trial_level
    return fields
