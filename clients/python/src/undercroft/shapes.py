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
    """What may be chosen about a game. A seed, a level or `ranked: False` makes it practice."""

    ruleset: str
    track: Track
    seed: int | str
    level: str
    levelIndex: int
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
