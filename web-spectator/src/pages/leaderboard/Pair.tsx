import type { VNode } from "preact";
import { nameOf } from "../../ranking/figures";
import { Field } from "../../ui/Field";
import { Notice, Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";

interface Entry {
  entryId: string;
  agent: string;
  modelId: string | null;
}

interface Props<T> {
  title: string;
  entries: T[];
  children: (a: T, b: T) => VNode;
}

/**
 * Two entries, which the address names; at first the top two. No other stands in for one that the
 * board lacks.
 */
export function Pair<T extends Entry>({ title, entries, children }: Props<T>): VNode | null {
  const [query, setQuery] = useQuery();
  const chosen = (id: string | undefined, other: string | undefined): T | undefined =>
    entries.find(({ entryId }) => (id ? entryId === id : entryId !== other));
  const a = chosen(query.a, query.b);
  const b = chosen(query.b === query.a ? undefined : query.b, a?.entryId);
  if (!(a && b) && !query.a && !query.b) return null;

  const side = (name: "a" | "b", own: T | undefined, other: T | undefined): VNode => (
    <Field label={`Entry ${name.toUpperCase()}`}>
      <select
        value={own?.entryId ?? ""}
        onChange={({ currentTarget: { value } }) => {
          const [idA, idB] = [a?.entryId ?? query.a, b?.entryId ?? query.b];
          // Choosing the other side's entry swaps the two.
          const both = value === other?.entryId ? { a: idB, b: idA } : { a: idA, b: idB };
          setQuery({ ...both, [name]: value });
        }}
      >
        {!own && <option value="">Choose an entry</option>}
        {entries
          .filter((entry) => own ?? entry !== other)
          .map((entry) => (
            <option key={entry.entryId} value={entry.entryId}>
              {nameOf(entry)}
            </option>
          ))}
      </select>
    </Field>
  );
  const absent = [query.a && !a && "A", query.b && !b && "B"].filter(Boolean);
  return (
    <Panel id="compare" title={title}>
      {side("a", a, b)}
      {side("b", b, a)}
      {a && b ? (
        children(a, b)
      ) : (
        <Notice tone="warn">
          {absent.length === 0
            ? "This board has no other entry to compare it with."
            : `This board, as it is filtered, lacks what you chose as ${absent.join(" and ")}. Widen the filters, or choose again.`}
        </Notice>
      )}
    </Panel>
  );
}
