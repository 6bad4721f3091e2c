import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { RatingBar } from "../../ranking/RatingBar";
import { ahead, type Rating } from "../../ranking/ratings";
import { Badge } from "../../ui/Surfaces";
import { Pair } from "./Pair";

type Standing = Schema<"TrialStanding">;

/** Two of the entries, ability by ability. */
export function TrialCompare({ entries }: { entries: Standing[] }): VNode | null {
  return (
    <Pair title="Where is A better than B?" entries={entries}>
      {(a, b) => <Abilities a={a} b={b} />}
    </Pair>
  );
}

function Abilities({ a, b }: { a: Standing; b: Standing }): VNode {
  return (
    <>
      <dl class="rating-pairs">
        <Ability name="overall" a={a.rating} b={b.rating} topLevel={a.topLevel} />
        {Object.entries(a.abilities).map(([name, rating]) => {
          const other = b.abilities[name];
          return (
            other && <Ability key={name} name={name} a={rating} b={other} topLevel={a.topLevel} />
          );
        })}
      </dl>
      <p class="muted small">
        An entry is ahead only where its whole interval lies above the other's. More exams narrow
        the intervals.
      </p>
    </>
  );
}

function Ability(props: { name: string; a: Rating; b: Rating; topLevel: number }): VNode {
  const { name, a, b, topLevel } = props;
  const leader = ahead(a, b);
  return (
    <div>
      <dt>
        <span class="eyebrow">{name}</span>{" "}
        {leader ? (
          <Badge tone={leader === "A" ? "accent" : "info"}>{leader} is ahead</Badge>
        ) : (
          <Badge>too close to tell</Badge>
        )}
      </dt>
      <dd>
        <b class="tone-accent">A</b>
        <RatingBar rating={a} topLevel={topLevel} />
      </dd>
      <dd>
        <b class="tone-info">B</b>
        <RatingBar rating={b} topLevel={topLevel} look="baseline" />
      </dd>
    </div>
  );
}
