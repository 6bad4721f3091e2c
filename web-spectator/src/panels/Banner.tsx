import type { ComponentChildren, VNode } from "preact";
import { describeResult, trialName } from "../game/describe";
import type { Game } from "../game/step";
import { plural } from "../ui/format";

export type Result = Pick<Game, "ending" | "causeOfDeath" | "floor" | "turn" | "score" | "trial">;

/** How a game ended, laid over its board. */
export function Banner({
  result,
  children,
}: {
  result: Result;
  children?: ComponentChildren;
}): VNode {
  const tone = result.ending === "victory" ? "accent" : result.ending === "death" ? "bad" : "info";
  const turns = plural(result.turn, "turn");
  return (
    <div class={`banner tone-${tone}`} role="status">
      <strong>{describeResult(result)}</strong>
      <p>
        {result.trial
          ? `${trialName(result.trial)} · ${turns}`
          : `Floor ${result.floor} · ${turns} · score ${result.score}`}
      </p>
      {children && <div class="row">{children}</div>}
    </div>
  );
}
