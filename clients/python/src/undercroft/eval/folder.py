"""A run's folder, whose format is in docs/evaluating.md."""

import hashlib
import json
import uuid
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from undercroft.errors import UndercroftError
from undercroft.eval.changes import changes
from undercroft.eval.files import Journal, lock, write_whole
from undercroft.eval.models import ModelSettings
from undercroft.eval.plan import Plan
from undercroft.shapes import Json

FORMAT_VERSION = 1
_OURS = ("results.jsonl", "arena.jsonl", "timeouts.jsonl", "calls", "replays")


class Folder:
    """Locked against other runs until it is closed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            path.mkdir(parents=True, exist_ok=True)
            self._lock = lock(path / ".lock")
        except OSError as failure:
            raise UndercroftError(f"cannot write to --out {path}: {failure.strerror}") from failure
        try:
            self._run = self._read_run()
            self._results = Journal(path / "results.jsonl")
            self._by_model: defaultdict[str, list[Json]] = defaultdict(list)
            for line in self._results.lines:
                self._by_model[line["model"]].append(line)
            self._timeouts = Journal(path / "timeouts.jsonl")
            self._arena = Journal(path / "arena.jsonl")
            self._started = {(line["model"], line["game"]): line for line in self._arena.lines}
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._lock.close()

    def start(self, plan: Plan, models: list[ModelSettings], start: Json) -> None:
        """Records the settings, unless they differ from those of what has been played."""
        prompt = plan.system.encode()
        new: Json = {
            "formatVersion": FORMAT_VERSION,
            "id": str(uuid.uuid4()),
            "settings": plan.json() | {"prompt": _named("prompts", prompt, "txt")},
            "models": [model.json() for model in models],
            "starts": [start],
        }
        if old := self._run:
            played = [model["model"] for model in old["models"] if self._has_played(model)]
            changed = changes(old, new, played)
            if changed and played:
                raise UndercroftError(
                    f"{self.path} holds a run with other settings: {'; '.join(changed)}."
                    " Change them back, or choose another --out"
                )
            if changed:
                self._arena.path.unlink(missing_ok=True)
                self._started.clear()
            else:
                new |= {"id": old["id"], "starts": [*old["starts"], start]}
        self._run = new
        self.store("prompts", prompt, "txt")
        self._write_run()
        self._reprice(models)

    def set_exam_length(self, trials: int) -> None:
        self._run["settings"]["games"] = trials
        self._write_run()

    @property
    def prompt(self) -> str:
        return str(self._run["settings"]["prompt"])

    def finished(self, *models: ModelSettings) -> int:
        return sum(len(self._by_model[model.spec]) for model in models)

    def idempotency_key(self, *request: object) -> str:
        """The same for the same request after any restart."""
        return str(uuid.uuid5(uuid.UUID(self._run["id"]), json.dumps(request)))

    def store(self, kind: str, content: bytes, extension: str) -> str:
        name = _named(kind, content, extension)
        if not (self.path / name).exists():
            write_whole(self.path / name, content)
        return name

    def results(self, model: ModelSettings) -> list[Json]:
        return list(self._by_model[model.spec])

    def calls(self, model: ModelSettings, game: str) -> Journal:
        return Journal(self.path / _calls(model, game))

    def all_calls(self, model: ModelSettings) -> Iterator[Json]:
        for file in (self.path / "calls" / model.folder).glob("*.jsonl"):
            yield from Journal(file).lines

    def started(self, model: ModelSettings, game: str) -> Json | None:
        """The arena's id and link of a game or an exam, if it has been given one."""
        return self._started.get((model.spec, game))

    def started_ids(self, models: list[ModelSettings]) -> set[str]:
        specs = {model.spec for model in models}
        return {line["id"] for line in self._started.values() if line["model"] in specs}

    def timeouts(self, model: ModelSettings) -> list[Json]:
        return [line for line in self._timeouts.lines if line["model"] == model.spec]

    def note_timeout(self, model: ModelSettings, estimate: Json) -> None:
        self._timeouts.append({"model": model.spec} | estimate)

    def note_start(self, model: ModelSettings, game: str, id: str, link: str | None) -> Json:
        line = {"model": model.spec, "game": game, "id": id, "link": link}
        self._arena.append(line)
        self._started[model.spec, game] = line
        return line

    def finish(self, model: ModelSettings, result: Json, replay: Json | None) -> None:
        """The result comes last, since it is what marks a game as finished.

        A contest's game is finished twice: with no replay, and after the close with one.
        """
        name = None
        if replay is not None:
            name = f"replays/{model.folder}/{result['game']}.json"
            write_whole(self.path / name, json.dumps(replay, separators=(",", ":")).encode())
        calls = _calls(model, result["game"])
        transcript = calls if (self.path / calls).exists() else None
        line = result | {"replay": name, "transcript": transcript}
        for earlier in self.results(model):
            if earlier["game"] == line["game"]:
                earlier.update(line)
                self._results.rewrite()
                return
        self._results.append(line)
        self._by_model[model.spec].append(line)

    def _reprice(self, models: list[ModelSettings]) -> None:
        """A price may be given late, or corrected."""
        costs = [(line, each.cost_of(line)) for each in models for line in self.results(each)]
        if any(line["cost"] != cost for line, cost in costs):
            for line, cost in costs:
                line["cost"] = cost
            self._results.rewrite()

    def _has_played(self, model: Json) -> bool:
        files = (self.path / "calls" / model["folder"]).glob("*.jsonl")
        return bool(self._by_model[model["model"]]) or any(file.stat().st_size for file in files)

    def _read_run(self) -> Json:
        file = self.path / "run.json"
        if not file.exists():
            for name in _OURS:
                if (self.path / name).exists():
                    raise UndercroftError(f"{self.path} has {name} but no run.json")
            return {}
        try:
            run = json.loads(file.read_bytes())
            version = run["formatVersion"]
            complete = {"id", "settings", "models", "starts"} <= set(run)
        except (ValueError, TypeError, KeyError):
            raise UndercroftError(f"{file} is not the settings of a run") from None
        if version != FORMAT_VERSION or not complete:
            raise UndercroftError(f"{file} is not in format {FORMAT_VERSION}: is it a newer run?")
        return dict(run)

    def _write_run(self) -> None:
        write_whole(self.path / "run.json", json.dumps(self._run, indent=2).encode() + b"\n")


def _calls(model: ModelSettings, game: str) -> str:
    return f"calls/{model.folder}/{game}.jsonl"


def _named(kind: str, content: bytes, extension: str) -> str:
    return f"{kind}/{hashlib.sha256(content).hexdigest()[:16]}.{extension}"
