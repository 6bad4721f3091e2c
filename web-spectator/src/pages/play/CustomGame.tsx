import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Field } from "../../ui/Field";
import { Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import type { Wishes } from "./player";

const EXAMPLE = "#######\n#@ $ .#\n#######";

interface Props {
  rulesets: string[];
  busy: boolean;
  onStart: (wishes: Wishes) => void;
}

/** A pasted level, or a chosen seed or ruleset. The address can fill in the fields. */
export function CustomGame({ rulesets, busy, onStart }: Props): VNode {
  const [query] = useQuery();
  const [level, setLevel] = useState(query.level ?? "");

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: string): string | undefined => {
      const value = form.get(name);
      return typeof value === "string" && value.trim() !== "" ? value : undefined;
    };
    const index = text("levelIndex");
    onStart({
      ruleset: text("ruleset")?.trim(),
      seed: text("seed"),
      level: text("level"),
      levelIndex: index ? Number(index) : undefined,
    });
  }

  return (
    <div class="columns">
      <Panel title="Play your own level">
        <form class="stack" onSubmit={submit}>
          <Field label="Level text">
            <textarea
              name="level"
              rows={7}
              required
              wrap="off"
              spellcheck={false}
              placeholder={EXAMPLE}
              value={level}
              onInput={(event) => setLevel(event.currentTarget.value)}
            />
          </Field>
          <p class="muted small">
            Paste a Sokoban level or collection, or a level in{" "}
            <a href="/docs/levels">Undercroft's own form</a>.
          </p>
          <div class="row">
            <Field label="Level number">
              <input name="levelIndex" type="number" min={1} defaultValue="1" class="short" />
            </Field>
            <button disabled={busy}>Play this level</button>
          </div>
        </form>
      </Panel>
      <Panel title="Play a seed">
        <form class="stack" onSubmit={submit}>
          <p class="muted small">
            A seed gives the same dungeon to everyone, so you can race a friend or a bot. The
            ruleset may be one of this arena's content packs.
          </p>
          <div class="row">
            <Field label="Ruleset">
              <input
                name="ruleset"
                list="rulesets"
                defaultValue={query.ruleset ?? rulesets[0]}
                class="short"
              />
            </Field>
            <Field label="Seed">
              <input
                name="seed"
                placeholder="any words"
                defaultValue={query.seed}
                autofocus={Boolean(query.seed)}
                class="short"
              />
            </Field>
            <button disabled={busy}>Play this seed</button>
          </div>
          <datalist id="rulesets">
            {rulesets.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </form>
      </Panel>
    </div>
  );
}
