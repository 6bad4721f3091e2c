"""What the command prints at the end. Intervals and comparisons are the report's work."""

from collections import Counter

from undercroft.agents.provider import warn
from undercroft.eval.entrant import Entrant
from undercroft.eval.folder import Folder
from undercroft.eval.plan import Plan
from undercroft.eval.progress import money
from undercroft.shapes import Json

_WARNINGS = {
    "timed-out": "timed out on the arena, which is not the model's doing",
    "abandoned-elsewhere": "were abandoned by someone else",
    "filtered": "had a prompt refused by the provider's filter, which is not the model's doing",
    "cut-off": "had replies that were cut off and missed: a higher --max-tokens would be fairer",
    "unreadable": "were given up after --max-misses unreadable replies in a row",
    "no-usage": "had calls with no token counts, so the tokens and the cost are too low",
}
_LEFT_OUT_OF_THE_REPORT = {"timed-out", "abandoned-elsewhere", "filtered"}


def print_summary(folder: Folder, entrants: list[Entrant], plan: Plan) -> None:
    is_exam = plan.kind == "exam"
    rating = "arena's rating" if plan.url else "rating"
    heading = ["trials", rating] if is_exam else ["games", "mean score"]
    rows = [["model", *heading, "calls", "misses", "tokens in", "cached", "tokens out", "cost"]]
    for entrant in entrants:
        results = folder.results(entrant.model)
        counts = ("calls", "misses", "inputTokens", "cachedTokens", "outputTokens")
        cost = sum(line["cost"] or 0 for line in results)
        rows.append(
            [
                entrant.model.spec,
                str(len(results)),
                _rating(entrant.exam) if is_exam else _mean_score(results),
                *(f"{sum(line[name] for line in results):,}" for name in counts),
                money(cost) if entrant.model.price else "-",
            ]
        )
        flags = Counter(flag for line in results for flag in line["flags"])
        for flag, meaning in _WARNINGS.items():
            if flags[flag]:
                warn(f"{entrant.model.spec}: {flags[flag]} of {len(results)} games {meaning}")
        if flags.keys() & _LEFT_OUT_OF_THE_REPORT:
            warn(
                f"{entrant.model.spec}: the table below counts games that are not the model's"
                " doing, and the report leaves them out"
            )
    print_table(rows)


def print_table(rows: list[list[str]]) -> None:
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    for name, *cells in rows:
        padded = (cell.rjust(width) for cell, width in zip(cells, widths, strict=True))
        print(name.ljust(first), *padded, sep="  ", flush=True)


def _mean_score(results: list[Json]) -> str:
    return f"{sum(line['score'] for line in results) / len(results):.1f}" if results else "-"


def _rating(exam: Json | None) -> str:
    if not exam or exam["status"] != "finished":
        return "-"
    rating = exam["rating"]
    if rating.get("bound"):
        return f"{rating['bound']} {rating['value']:.1f}"
    return f"{rating['value']:.1f} ({rating['low']:.1f} to {rating['high']:.1f})"
