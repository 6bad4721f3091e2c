"""Play Undercroft from Python: over HTTP with `Client`, or with no server with `Headless`."""

from undercroft.async_client import AsyncClient
from undercroft.client import Client
from undercroft.errors import ApiError, GameOver, QuotaExceeded, UndercroftError, Unreachable
from undercroft.headless import Headless
from undercroft.loop import Result, async_play, play
from undercroft.retries import Retries
from undercroft.shapes import (
    Action,
    Affordance,
    Input,
    NewGame,
    Observation,
    Outcome,
    Scene,
    Track,
    Usage,
)
from undercroft.view import View

__all__ = [
    "Action",
    "Affordance",
    "ApiError",
    "AsyncClient",
    "Client",
    "GameOver",
    "Headless",
    "Input",
    "NewGame",
    "Observation",
    "Outcome",
    "QuotaExceeded",
    "Result",
    "Retries",
    "Scene",
    "Track",
    "UndercroftError",
    "Unreachable",
    "Usage",
    "View",
    "async_play",
    "play",
]
