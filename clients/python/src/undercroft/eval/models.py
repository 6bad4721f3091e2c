"""Which models play, and the options of each."""

import argparse
import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar
from urllib.parse import urlsplit

from undercroft.agents.provider import MAX_TOKENS
from undercroft.errors import UndercroftError
from undercroft.eval.arguments import amount, whole
from undercroft.shapes import Json

T = TypeVar("T")

PROVIDERS = ("anthropic", "openai", "ollama")
_SPEC = re.compile(r"(anthropic|openai|ollama|bot):\S+|python:[^\s:]+:[^\s:]+")
_LONGEST_SPEC = 200
_MOST_MODELS = 100


@dataclass(frozen=True)
class Price:
    """Of a million tokens."""

    input: float
    output: float
    cached: float
    cache_write: float

    @staticmethod
    def read(text: str) -> "Price":
        """The cache's prices default to that of input."""
        figures = [amount(figure) for figure in text.split(",")]
        if not 2 <= len(figures) <= 4:
            raise argparse.ArgumentTypeError("must be IN,OUT[,CACHED[,WRITE]], such as 3,15,0.3")
        return Price(*figures, *[figures[0]] * (4 - len(figures)))

    def of(
        self, tokens_in: float, tokens_out: float, cached: float = 0, written: float = 0
    ) -> float:
        fresh = max(0, tokens_in - cached - written)
        cache = cached * self.cached + written * self.cache_write
        return (fresh * self.input + cache + tokens_out * self.output) / 1e6

    def json(self) -> Json:
        return {
            "input": self.input,
            "output": self.output,
            "cached": self.cached,
            "cacheWrite": self.cache_write,
        }


@dataclass(frozen=True)
class ModelSettings:
    spec: str
    base_url: str | None = None
    temperature: float | None = None
    reasoning_effort: str | None = None
    max_tokens: int | None = None
    price: Price | None = None

    @property
    def kind(self) -> str:
        return self.spec.partition(":")[0]

    @property
    def name(self) -> str:
        return self.spec.partition(":")[2]

    @property
    def is_bot(self) -> bool:
        return self.kind == "bot"

    @property
    def folder(self) -> str:
        """Safe and distinct on every file system."""
        plain = re.sub(r"[^a-z0-9._-]+", "-", self.name.lower())[:60].rstrip(".")
        mark = "" if plain == self.name else hashlib.sha256(self.name.encode()).hexdigest()[:8]
        return "-".join(filter(None, (self.kind, plain, mark)))

    def cost_of(self, usage: Json) -> float | None:
        """Of the token counts of a call or a game, at this start's price."""
        names = ("inputTokens", "outputTokens", "cachedTokens", "cacheWriteTokens")
        tokens = (usage.get(name, 0) for name in names)
        return round(self.price.of(*tokens), 10) if self.price else None

    def json(self) -> Json:
        return {
            "model": self.spec,
            "folder": self.folder,
            "baseline": self.is_bot,
            "temperature": self.temperature,
            "reasoningEffort": self.reasoning_effort,
            "maxTokens": self.max_tokens,
            "price": self.price.json() if self.price else None,
        }


def read_models(flags: argparse.Namespace) -> list[ModelSettings]:
    specs = [_spec(text) for text in flags.model]
    if len(specs) > _MOST_MODELS:
        raise UndercroftError(f"a run has at most {_MOST_MODELS} models")
    for spec in specs:
        if specs.count(spec) > 1:
            raise UndercroftError(f"--model {spec} is given twice")
    base_url = _scoped("--base-url", flags.base_url, specs, _address)
    temperature = _scoped("--temperature", flags.temperature, specs, amount)
    effort = _scoped("--reasoning-effort", flags.reasoning_effort, specs, _word)
    max_tokens = _scoped("--max-tokens", flags.max_tokens, specs, whole(1, 10**7))
    price = _scoped("--price", flags.price, specs, Price.read)

    def settings(spec: str) -> ModelSettings:
        if spec.partition(":")[0] not in PROVIDERS:
            return ModelSettings(spec, price=None if spec.startswith("bot:") else price(spec))
        longest = max_tokens(spec) or MAX_TOKENS
        return ModelSettings(
            spec, base_url(spec), temperature(spec), effort(spec), longest, price(spec)
        )

    models = [settings(spec) for spec in specs]
    if flags.max_cost is not None:
        _require_prices(models)
    return models


def without_credentials(url: str) -> str:
    """An address may hold a key, as its password or in its query."""
    parts = urlsplit(url.strip())
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path.rstrip('/')}"


def _require_prices(models: list[ModelSettings]) -> None:
    any_price = any(model.price for model in models)
    for model in models:
        billed = model.kind in ("anthropic", "openai") or not (any_price or model.is_bot)
        if billed and not model.price:
            raise UndercroftError(f"--max-cost needs a --price for {model.spec}")


def _spec(text: str) -> str:
    if not (_SPEC.fullmatch(text) and text.isprintable() and len(text) <= _LONGEST_SPEC):
        raise UndercroftError(
            f"--model {text[:_LONGEST_SPEC]!r} must be anthropic:NAME, openai:NAME, ollama:NAME,"
            f" python:MODULE:FUNCTION or bot:NAME, in at most {_LONGEST_SPEC} characters"
        )
    return text.lower() if text.startswith("bot:") else text


def _scoped(
    flag: str, values: list[str], specs: list[str], read: Callable[[str], T]
) -> Callable[[str], T | None]:
    """A model's own value wins over its provider's, and that over the one for all."""
    scopes = [*specs, *PROVIDERS, "python"]
    chosen: dict[str, T] = {}
    for value in values:
        scope = next((each for each in scopes if value.startswith(each + "=")), "")
        try:
            chosen[scope] = read(value.removeprefix(scope + "="))
        except argparse.ArgumentTypeError as mistake:
            unknown = "=" in value and not scope
            hint = ", and any SPEC before = must be that of a --model" if unknown else ""
            raise UndercroftError(f"argument {flag}: {mistake}{hint}") from None
    return lambda spec: next(
        (chosen[scope] for scope in (spec, spec.partition(":")[0], "") if scope in chosen), None
    )


def _address(text: str) -> str:
    try:
        parts = urlsplit(text)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return text
    except ValueError:
        pass
    raise argparse.ArgumentTypeError("must be an address that starts with http:// or https://")


def _word(text: str) -> str:
    if not text.isalnum():
        raise argparse.ArgumentTypeError("must be one word, such as low")
    return text.lower()
