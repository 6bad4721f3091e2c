"""The dry run: what a run may cost, from a few headless games that no model plays."""

from dataclasses import dataclass
from statistics import mean

from undercroft.eval.meter import CHARACTERS_IN_A_TOKEN
from undercroft.eval.models import ModelSettings
from undercroft.eval.plan import Plan
from undercroft.eval.progress import money
from undercroft.eval.scenes import shown_text
from undercroft.eval.summary import print_table
from undercroft.headless import Headless
from undercroft.loop import play
from undercroft.shapes import Input
from undercroft.view import View

_SAMPLED_GAMES = 3
_REPLY_TOKENS = 500
_REMEMBERED_TOKENS = 150
_PICTURE_TOKENS = 1_000


@dataclass(frozen=True)
class _Sample:
    """For one model's whole run."""

    calls: float
    most_calls: int
    scene_characters: float
    basis: str


def print_estimate(plan: Plan, models: list[ModelSettings], engine: Headless) -> None:
    sample = _sample_exam(plan, engine) if plan.kind == "exam" else _sample_games(plan, engine)
    guide = len(plan.system) / CHARACTERS_IN_A_TOKEN
    prompt = guide + sample.scene_characters / CHARACTERS_IN_A_TOKEN
    prompt += plan.memory * _REMEMBERED_TOKENS + _PICTURE_TOKENS * (plan.input != "text")
    rows = [["model", "calls", "tokens in", "tokens out", "cost", "cost at the limits"]]
    total = 0.0
    for model in models:
        if model.is_bot:
            rows.append([model.spec, "-", "0", "0", money(0), money(0)])
            continue
        longest = model.max_tokens or _REPLY_TOKENS
        tokens = sample.calls * prompt, sample.calls * min(_REPLY_TOKENS, longest)
        costs = ["no --price"] * 2
        if model.price:
            most = sample.most_calls * model.price.of(prompt, longest)
            costs = [money(model.price.of(*tokens)), money(most)]
            total += model.price.of(*tokens)
        rows.append([model.spec, *(f"{count:,.0f}" for count in (sample.calls, *tokens)), *costs])
    print_table(rows)
    if total:
        print(f"\nEstimated cost: {money(total)}")
    print(
        f"\nThis assumes as many calls as {sample.basis}, {_REPLY_TOKENS} tokens a reply and no"
        f" caching.\nThinking can cost many times more. The limits are {sample.most_calls:,} calls,"
        " each of --max-tokens.\nNo model was called."
    )


def _sample_games(plan: Plan, engine: Headless) -> _Sample:
    scenes: list[int] = []

    def first_choice(view: View) -> Input:
        scenes.append(len(shown_text(view.text, plan.input)))
        return {"affordance": view.affordances[0]["id"]}

    calls = []
    for index in range(min(_SAMPLED_GAMES, len(plan.seeds))):
        game = plan.game(index, "dry-run", engine)
        result = play(engine, first_choice, game, format="prompt", max_calls=plan.call_limit)
        calls.append(result.calls)
    games = len(plan.seeds)
    basis = "always taking the first choice needs"
    return _Sample(mean(calls) * games, plan.call_limit * games, mean(scenes), basis)


def _sample_exam(plan: Plan, engine: Headless) -> _Sample:
    scenes, calls, limits = [], [], []
    for family in engine.trials():
        level = (family["levels"] + 1) // 2
        created = engine.create({"seed": plan.seed}, trial=family["family"], trial_level=level)
        game_id = created["gameId"]
        scenes.append(len(shown_text(engine.look(game_id, "prompt").text, plan.input)))
        limits.append(min(plan.call_limit, engine.scene(game_id)["trial"]["callLimit"]))
        engine.play_bot(game_id, "solver", plan.max_calls)
        calls.append(len(engine.replay(game_id)["calls"]))
    trials = engine.exam(engine.create_exam(seed=plan.seed)["examId"])["trialsTotal"]
    basis = "the solver needs at the middle levels"
    return _Sample(mean(calls) * trials, round(mean(limits) * trials), mean(scenes), basis)
