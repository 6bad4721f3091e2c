"""What an agent is shown before each choice."""

from dataclasses import dataclass, field

from undercroft.errors import UndercroftError
from undercroft.shapes import Affordance, Json, Miss, Outcome, Scene


@dataclass(frozen=True)
class View:
    """The scene, the choices, and what came of the last input."""

    game_id: str
    shown: Scene | str
    affordances: list[Affordance]
    outcome: Outcome
    turns_played: int = 0
    stopped_because: str = ""
    messages: list[str] = field(default_factory=list)
    miss: Miss | None = None

    @staticmethod
    def read(game_id: str, answer: Json) -> "View":
        return View(
            game_id,
            answer["scene"],
            answer["affordances"],
            answer["outcome"],
            answer.get("turnsPlayed", 0),
            answer.get("stoppedBecause", ""),
            answer.get("messages", []),
            answer.get("miss"),
        )

    @property
    def over(self) -> bool:
        return self.outcome["status"] != "in_progress"

    @property
    def scene(self) -> Scene:
        """The scene as JSON."""
        if isinstance(self.shown, str):
            raise UndercroftError('this view holds text: ask for format="json" to use .scene')
        return self.shown

    @property
    def text(self) -> str:
        """The scene as text. With format="prompt": what happened, the scene and the choices."""
        if not isinstance(self.shown, str):
            raise UndercroftError('this view holds JSON: ask for format="prompt" to use .text')
        return self.shown
