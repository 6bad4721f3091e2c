import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Query } from "../../api/client";
import type { Schema } from "../../api/types";
import { Field } from "../../ui/Field";

interface Props {
  catalogue: Schema<"MapGeneratorList">;
  settings: Record<string, string | undefined>;
  change: (change: Query) => void;
}

const TITLES: Record<string, string> = {
  bsp: "Rooms (BSP)",
  caves: "Caves (cellular automaton)",
  wfc: "Wave function collapse",
};

export function MapForm({ catalogue, settings, change }: Props): VNode {
  const { generators, minSide, maxSide } = catalogue;
  const parameters = generators.find(({ name }) => name === settings.generator)?.parameters ?? [];

  function choose(generator: string): void {
    change({ ...Object.fromEntries(parameters.map(({ name }) => [name, undefined])), generator });
  }

  return (
    <section class="panel map-form" aria-label="Settings">
      <Field label="Generator">
        <select value={settings.generator} onChange={(event) => choose(event.currentTarget.value)}>
          {generators.map(({ name }) => (
            <option key={name} value={name}>
              {TITLES[name] ?? name}
            </option>
          ))}
        </select>
      </Field>
      <div class="row">
        <TextField label="Seed" value={settings.seed ?? ""} commit={(seed) => change({ seed })} />
        <button onClick={() => change({ seed: Math.floor(Math.random() * 1_000_000) })}>
          New seed
        </button>
      </div>
      <TextField
        label={`Size (sides ${minSide} to ${maxSide})`}
        value={settings.size ?? ""}
        commit={(size) => change({ size })}
      />
      {parameters.map((parameter) => (
        <ParameterField
          key={parameter.name}
          parameter={parameter}
          value={settings[parameter.name] ?? parameter.usual}
          commit={(value) => change({ [parameter.name]: value })}
        />
      ))}
    </section>
  );
}

interface Editable {
  value: string;
  commit: (value: string) => void;
}

/** What is being typed or dragged, which a redraw of the page must not take back. */
function useDraft({ value, commit }: Editable) {
  const [draft, setDraft] = useState(value);
  useEffect(() => setDraft(value), [value]);
  return {
    value: draft,
    onInput: (event: { currentTarget: HTMLInputElement }) => setDraft(event.currentTarget.value),
    onChange: (event: { currentTarget: HTMLInputElement }) => commit(event.currentTarget.value),
  };
}

function TextField(props: Editable & { label: string }): VNode {
  return (
    <Field label={props.label}>
      <input type="text" spellcheck={false} {...useDraft(props)} />
    </Field>
  );
}

function ParameterField(props: Editable & { parameter: Schema<"MapParameter"> }): VNode {
  const { description, choices, least, most } = props.parameter;
  const name = props.parameter.name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const draft = useDraft(props);
  return (
    <div>
      {choices.length > 0 ? (
        <Field label={name}>
          <select value={props.value} onChange={(event) => props.commit(event.currentTarget.value)}>
            {[...new Set([...choices, props.value])].map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </Field>
      ) : (
        <Field label={`${name}: ${draft.value}`}>
          <input type="range" min={least} max={most} {...draft} />
        </Field>
      )}
      <p class="muted small">{description}</p>
    </div>
  );
}
