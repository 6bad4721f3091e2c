"""A finished game's line in results.jsonl."""

from typing import cast

from undercroft.eval.meter import lacks_usage
from undercroft.eval.models import ModelSettings
from undercroft.eval.plan import Plan
from undercroft.shapes import Json, Scene

TOKENS = ("inputTokens", "cachedTokens", "cacheWriteTokens", "outputTokens", "reasoningTokens")


def result_of(
    plan: Plan, scene: Scene, replay: Json, calls: list[Json], model: ModelSettings
) -> Json:
    """It depends only on the game's record, so a resumed game gets the same line."""
    played = replay.get("calls") or []
    stops = [call["reply"]["stop"] for call in calls[: len(played)]]
    trial = scene.get("trial") or {}
    flags = _ending(plan, cast(Json, scene), replay)
    if any(call["reply"].get("filtered") for call in calls):
        flags = [flag for flag in flags if flag != "unreadable"] + ["filtered"]
    flags += ["cut-off"] * ("cut-off" in stops) + ["no-usage"] * any(map(lacks_usage, calls))
    tokens = {name: sum(call["usage"][name] for call in calls) for name in TOKENS}
    return {
        "seed": replay["seed"],
        "ruleset": replay["ruleset"],
        "track": replay["track"],
        "score": replay["score"],
        "outcome": replay["outcome"],
        "calls": _calls_made(replay),
        "misses": sum(call["stop"] == "miss" for call in played),
        "cutOff": stops.count("cut-off"),
        "refusals": stops.count("refusal"),
        **tokens,
        "cost": model.cost_of(tokens),
        "family": trial.get("family"),
        "level": trial.get("level"),
        "passed": replay["outcome"].get("result") == "victory" if trial else None,
        "ranked": bool(replay.get("ranked")),
        "flags": flags,
    }


def sealed_record(plan: Plan, game_id: str, scene: Scene, misses: list[bool]) -> Json:
    """Stands in for a replay until its contest closes: all of it that the player knows."""
    return {
        "gameId": game_id,
        "seed": None,
        "ruleset": plan.ruleset,
        "track": plan.track,
        "score": scene["score"],
        "outcome": scene["outcome"],
        "calls": [{"stop": "miss" if missed else None} for missed in misses],
        "actions": [],
    }


def _calls_made(replay: Json) -> int:
    """A bot that plays from observations makes no inputs, so each of its actions counts."""
    return len(replay.get("calls") or replay["actions"])


def _ending(plan: Plan, scene: Json, replay: Json) -> list[str]:
    reason = replay["outcome"].get("reason")
    made = _calls_made(replay)
    if reason == "timeout":
        # The rules' own limits end a game with the same word as the arena's clock.
        out_of_calls = "trial" in scene and made >= scene["trial"]["callLimit"]
        return [] if out_of_calls or scene["turn"] >= scene["turnCap"] else ["timed-out"]
    if reason != "disconnected":
        return []
    last = (replay.get("calls") or [])[-plan.max_misses :]
    if sum(call["stop"] == "miss" for call in last) == plan.max_misses:
        return ["unreadable"]
    if made >= plan.call_limit:
        return ["call-limit"]
    # Headless, only a reference bot that gives up abandons a game for no other reason.
    return ["abandoned-elsewhere"] if replay.get("gameId") else []
