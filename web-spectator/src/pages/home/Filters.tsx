import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Query } from "../../api/client";
import type { Game } from "../../game/step";
import { useQuery } from "../../ui/useQuery";

/** Narrows the whole page, live games too. The choices are kept in the address. */
export function Filters({ seen }: { seen: Game[] }): VNode {
  const [query, setQuery] = useQuery();
  const rulesets = new Set([
    "classic",
    "depths",
    "trials",
    ...seen.map((game) => game.ruleset.replace(/@.*/, "")),
    query.ruleset,
  ]);
  // The field is not controlled, since the page redraws while a name is being typed.
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (field.current) field.current.value = query.agent ?? "";
  }, [query.agent]);
  const choose = (change: Query): void => setQuery({ ...change, offset: undefined });
  return (
    <div class="filters" role="search" aria-label="Filter the games on this page">
      <input
        type="search"
        aria-label="Agent"
        maxLength={100}
        placeholder="Any agent"
        list="agents-seen"
        ref={field}
        onChange={(event) => choose({ agent: event.currentTarget.value.trim() })}
        onInput={(event) => event.currentTarget.value === "" && choose({ agent: undefined })}
      />
      <datalist id="agents-seen">
        {[...new Set(seen.map((game) => game.agent))].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <select
        aria-label="Ruleset"
        value={query.ruleset ?? ""}
        onChange={(event) => choose({ ruleset: event.currentTarget.value })}
      >
        <option value="">Any ruleset</option>
        {[...rulesets].filter(Boolean).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <label class="check">
        <input
          type="checkbox"
          checked={query.ranked === "true"}
          onChange={(event) => choose({ ranked: event.currentTarget.checked || undefined })}
        />
        Ranked only
      </label>
    </div>
  );
}
