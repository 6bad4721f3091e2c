"""The forms in which a player is shown a scene."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from undercroft.shapes import Scene
from undercroft.view import View

_DUNGEON_MAP = re.compile(r"^(Floor \d+/.*\n)(?:.*\n)*?@ you at (-?\d+,-?\d+).*\n", re.MULTILINE)
_TRIAL_MAP = re.compile(r"^(?: [ \d]+\n)? x(?: \d)+\n(?:.*\n)*?Legend: .*\n", re.MULTILINE)


def shown_text(prompt: str, input: str) -> str:
    """With `picture`, the picture takes the place of the map and its legend."""
    if input != "picture":
        return prompt
    told = "The map is in the picture."
    without_map, found = _TRIAL_MAP.subn(told + "\n", prompt, count=1)
    if found:
        return without_map
    return _DUNGEON_MAP.sub(rf"\1{told} You are at \2.\n", prompt, count=1)


@dataclass(frozen=True)
class FullView(View):
    """Has both `text` and `scene`. The second is fetched only if it is used."""

    fetch: Callable[[], Scene] = field(kw_only=True)

    @staticmethod
    def of(view: View, fetch: Callable[[], Scene]) -> "FullView":
        return FullView(**vars(view), fetch=fetch)

    @property
    def scene(self) -> Scene:
        return self.fetch()
