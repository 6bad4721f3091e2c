import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import type { Values } from "../../ui/Actions";
import { Loaded } from "../../ui/States";

type Trial = Schema<"ContestTrial">;
type Family = Schema<"TrialFamily">;

export function chosenTrials(values: Values): Trial[] {
  return JSON.parse(values.text("trials") ?? "[]") as Trial[];
}

/** A list of trials, each a family and a level. It starts with one of each family. */
export function TrialFields({ most }: { most: number }): VNode {
  const load = useLoad((signal) => api<{ families: Family[] }>("/api/trials", { signal }), []);
  return <Loaded load={load}>{({ families }) => <List families={families} most={most} />}</Loaded>;
}

function List({ families, most }: { families: Family[]; most: number }): VNode {
  const [trials, setTrials] = useState<Trial[]>(() =>
    families.map(({ family }) => ({ family, level: 1 })),
  );
  const change = (at: number, part: Partial<Trial>) =>
    setTrials(trials.map((trial, index) => (index === at ? { ...trial, ...part } : trial)));
  return (
    <div class="trial-fields">
      <input type="hidden" name="trials" value={JSON.stringify(trials)} />
      {trials.map(({ family, level }, index) => (
        <div class="row" key={index}>
          <select
            aria-label={`Family of trial ${index + 1}`}
            value={family}
            onChange={(event) => change(index, { family: event.currentTarget.value, level: 1 })}
          >
            {families.map((each) => (
              <option key={each.family}>{each.family}</option>
            ))}
          </select>
          <select
            aria-label={`Level of trial ${index + 1}`}
            value={level}
            onChange={(event) => change(index, { level: Number(event.currentTarget.value) })}
          >
            {Array.from(
              { length: families.find((each) => each.family === family)?.levels ?? 1 },
              (_, below) => (
                <option key={below} value={below + 1}>
                  level {below + 1}
                </option>
              ),
            )}
          </select>
          <button
            type="button"
            class="compact"
            aria-label={`Remove trial ${index + 1}`}
            disabled={trials.length === 1}
            onClick={() => setTrials(trials.filter((_, other) => other !== index))}
          >
            ✕
          </button>
        </div>
      ))}
      <div class="row">
        <button
          type="button"
          class="compact"
          disabled={trials.length >= most}
          onClick={() => setTrials([...trials, ...trials.slice(-1)])}
        >
          Add a trial
        </button>
      </div>
    </div>
  );
}
