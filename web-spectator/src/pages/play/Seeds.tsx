/** Games on a dungeon that others can play too: one that the address names, or one's own choice. */
import type { VNode } from "preact";
import { withQuery } from "../../api/client";
import { Values } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { words } from "../../ui/format";
import { Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { startGame } from "./player";
import type { Rules } from "../../api/useRulesets";
import { useStarter } from "./Starter";

export function Invitation({ rulesets }: { rulesets: Rules[] }): VNode | null {
  const [query] = useQuery();
  const { busy, start, refusal } = useStarter();
  const [seed, level, asked] = [query.seed, query.level, query.ruleset].map(
    (it) => it || undefined,
  );
  if (!seed && !level && !asked) return null;
  const teacher = rulesets.find((rules) => rules.levels.some(({ name }) => name === level));
  const ruleset = asked ?? (level ? teacher?.name : rulesets[0]?.name);
  const series = teacher?.levels.map(({ name }) => name);
  const what = level ? "level" : seed ? "seed" : "ruleset";
  return (
    <section class="panel invitation" aria-label="Invitation">
      <div>
        <h2 class="eyebrow">You are invited to the {what}</h2>
        <strong>{level ? words(level) : (seed ?? ruleset)}</strong>
        {seed && !level && (
          <p class="muted">
            Everyone who plays it in {ruleset} gets the same dungeon, and joins{" "}
            <a href={withQuery("/race", { seed, ruleset })}>the race</a>.
          </p>
        )}
      </div>
      <button
        class="primary"
        disabled={busy}
        onClick={() => start(() => startGame({ ruleset, seed, level }, series))}
      >
        Play this {what}
      </button>
      {refusal}
    </section>
  );
}

export function SeedForm({ rulesets }: { rulesets: Rules[] }): VNode {
  const { busy, start, refusal } = useStarter();

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const values = new Values(new FormData(event.currentTarget));
    const ruleset = values.text("ruleset") ?? undefined;
    start(() => startGame({ ruleset, seed: values.text("seed") ?? "" }));
  }

  return (
    <Panel title="Race on a seed">
      <form class="stack" onSubmit={submit}>
        <p class="muted small">
          A seed gives the same dungeon to everyone, so you can race a friend or a bot. It is
          practice, so you may undo and restart, and you keep your seat in the race.
        </p>
        <div class="row">
          <Field label="Ruleset">
            <select name="ruleset">
              {rulesets.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </Field>
          <Field label="Seed">
            <input name="seed" placeholder="any words" required pattern=".*\S.*" class="short" />
          </Field>
          <button disabled={busy}>Play the seed</button>
        </div>
        {refusal}
      </form>
    </Panel>
  );
}
