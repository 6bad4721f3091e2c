import type { VNode } from "preact";
import { api, type Query } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Field } from "../../ui/Field";
import { useQuery } from "../../ui/useQuery";

type Choices = [value: string, label: string][];

const PERIODS: Choices = [
  ["", "All time"],
  ["month", "This month"],
  ["week", "This week"],
  ["day", "Today (UTC)"],
];
const MACROS: Choices = [
  ["", "With or without"],
  ["false", "Never used"],
  ["true", "Assisted"],
];

/** The board's filters, which live in the address so that a link cites exactly one board. */
export function Filters(): VNode {
  const [query, setQuery] = useQuery();
  const { ruleset, track } = query;
  const rulesets = useLoad(
    (signal) => api<Schema<"RankedRulesets">>("/api/leaderboard/rulesets", { signal }),
    [],
  );
  const whole = useLoad(
    (signal) =>
      api<Schema<"Leaderboard">>("/api/leaderboard", {
        query: { ruleset, track, limit: 1 },
        signal,
      }),
    [ruleset, track],
  );
  const change = (to: Query) => setQuery({ ...to, offset: "" });
  return (
    <div class="row board-filters">
      <Choice
        label="Ruleset"
        value={whole.data?.ruleset ?? ruleset}
        choices={asChoices(rulesets.data?.rulesets.map((listed) => listed.ruleset))}
        onChange={(to) => change({ ruleset: to, model: "", a: "", b: "" })}
      />
      <Choice
        label="Period"
        value={query.period}
        choices={PERIODS}
        onChange={(period) => change({ period })}
      />
      <Choice
        label="Model"
        value={query.model}
        choices={[["", "Any"], ...asChoices(whole.data?.modelIds)]}
        onChange={(model) => change({ model })}
      />
      <Choice
        label="Macros"
        value={query.assisted}
        choices={MACROS}
        onChange={(assisted) => change({ assisted })}
      />
    </div>
  );
}

function asChoices(values: string[] = []): Choices {
  return values.map((value) => [value, value]);
}

/** A value that the address gave, such as the period 2026-12, is offered too. */
function Choice(props: {
  label: string;
  value: string | undefined;
  choices: Choices;
  onChange: (value: string) => void;
}): VNode {
  const { label, value = "", choices, onChange } = props;
  const listed = choices.some(([choice]) => choice === value);
  return (
    <Field label={label}>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {(listed ? choices : [...choices, ...asChoices([value])]).map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}
