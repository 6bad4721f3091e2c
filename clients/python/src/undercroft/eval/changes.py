"""Names the settings in which a command differs from the run that it would resume."""

import re

from undercroft.shapes import Json

_OF_A_MODEL = ("temperature", "reasoningEffort", "maxTokens")


def changes(old: Json, new: Json, played: list[str]) -> list[str]:
    """Compares two `run.json`. Only the models that have `played` are held to their options."""
    before, after = old["settings"], new["settings"]
    if before["kind"] != after["kind"]:
        return [f"it was --{before['kind']}, and is now --{after['kind']}"]
    # An exam's length is the engine's choice, and the guide follows from other settings.
    derived = {"prompt", "games"} if after["kind"] == "exam" else {"prompt"}
    # More games leave the dungeons of the first ones as they were.
    if after["kind"] == "games" and after["games"] > before["games"]:
        derived.add("games")
    found = [
        _change(name, before.get(name), after[name])
        for name in after
        if name not in derived and before.get(name) != after[name]
    ]
    if not found and before["prompt"] != after["prompt"]:
        found.append(f"--prompt, or the engine's guide, no longer gives {before['prompt']}")
    models = {model["model"]: model for model in new["models"]}
    for model in old["models"]:
        spec = model["model"]
        if spec in played and spec not in models:
            found.append(f"--model {spec} is missing")
        elif spec in played:
            found += [
                f"{_change(name, model[name], models[spec][name])} for {spec}"
                for name in _OF_A_MODEL
                if model[name] != models[spec][name]
            ]
    return found


def _change(name: str, before: object, after: object) -> str:
    flag = re.sub("[A-Z]", lambda capital: "-" + capital[0].lower(), name)
    return f"--{flag} was {_shown(before)}, and is now {_shown(after)}"


def _shown(value: object) -> str:
    return "not set" if value is None else str(value)
