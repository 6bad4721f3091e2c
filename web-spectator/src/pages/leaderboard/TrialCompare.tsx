import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { nameOf } from "../../ranking/figures";
import { RatingBar } from "../../ranking/RatingBar";
import { ahead, type Rating } from "../../ranking/ratings";
import { Field } from "../../ui/Field";
import { Badge, Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";

type Standing = Schema<"TrialStanding">;

/** Two of the entries, ability by ability; at first the top two. */
export function TrialCompare({ entries }: { entries: Standing[] }): VNode | null {
  const [query, setQuery] = useQuery();
  const a = entries.find(({ entryId }) => entryId === query.a) ?? entries[0];
  const others = entries.filter((entry) => entry !== a);
  const b = others.find(({ entryId }) => entryId === query.b) ?? others[0];
  if (!a || !b) return null;

  const side = (label: string, name: string, chosen: Standing, offered: Standing[]) => (
    <Field label={label}>
      <select
        value={chosen.entryId}
        onChange={(event) => setQuery({ [name]: event.currentTarget.value })}
      >
        {offered.map((entry) => (
          <option key={entry.entryId} value={entry.entryId}>
            {nameOf(entry)}
          </option>
        ))}
      </select>
    </Field>
  );
  return (
    <Panel title="Where is A better than B?">
      {side("Entry A", "a", a, entries)}
      {side("Entry B", "b", b, others)}
      <dl class="rating-pairs">
        <Pair name="overall" a={a.rating} b={b.rating} topLevel={a.topLevel} />
        {Object.entries(a.abilities).map(([name, rating]) => {
          const other = b.abilities[name];
          return (
            other && <Pair key={name} name={name} a={rating} b={other} topLevel={a.topLevel} />
          );
        })}
      </dl>
      <p class="muted small">
        An entry is ahead only where its whole interval lies above the other's. More exams narrow
        the intervals.
      </p>
    </Panel>
  );
}

function Pair(props: { name: string; a: Rating; b: Rating; topLevel: number }): VNode {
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
