import "./editor.css";
import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../../api/client";
import { useLoad } from "../../../api/useLoad";
import { CopyButton } from "../../../ui/CopyButton";
import { Field } from "../../../ui/Field";
import { count, plural } from "../../../ui/format";
import { Loading } from "../../../ui/States";
import { useStored } from "../../../ui/storage";
import { Notice, Panel } from "../../../ui/Surfaces";
import { startGame } from "../player";
import type { Rules } from "../../../api/useRulesets";
import { useStarter } from "../Starter";
import { DRAFT, type Draft, EDITOR, NEW_LEVEL, openDraft } from "./drafts";
import { Files } from "./Files";
import { LevelText } from "./LevelText";
import { Painter } from "./Painter";
import { draftIn, holdsALevel, linkTo } from "./sharing";
import { type Check, checked, useCheck } from "./useCheck";

interface Props {
  title?: string;
  rulesets: Rules[];
}

/** Paint or type a level, see its faults, try it and share it. The arena judges it. */
export function Editor({ title, rulesets }: Props): VNode {
  const [problem, setProblem] = useState<string>();
  const arriving = useLevelInAddress(setProblem);
  return (
    <Panel title={title}>
      {problem && <Notice tone="bad">{problem}</Notice>}
      {arriving ? <Loading /> : <Workbench rulesets={rulesets} onProblem={setProblem} />}
    </Panel>
  );
}

/** Moves a link's level into the editor. It leaves the address, or a reload would bring it back. */
function useLevelInAddress(onProblem: (problem: string) => void): boolean {
  const { query, route } = useLocation();
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const read = (): void => setHash(location.hash);
    addEventListener("hashchange", read);
    return () => removeEventListener("hashchange", read);
  }, []);
  const { level, ruleset } = query as Record<string, string | undefined>;
  const arriving = holdsALevel(hash) || Boolean(level?.includes("#"));
  useEffect(() => {
    if (!arriving) return;
    void (holdsALevel(hash) ? draftIn(hash) : Promise.resolve({ level: level ?? "", ruleset }))
      .then(openDraft, (error: unknown) => onProblem(messageOf(error)))
      .then(() => {
        route(EDITOR, true);
        setHash("");
      });
  }, [arriving, hash, level, ruleset, route, onProblem]);
  return arriving;
}

function Workbench(props: {
  rulesets: Rules[];
  onProblem: (problem: string | undefined) => void;
}): VNode {
  const [draft = NEW_LEVEL, setDraft] = useStored<Draft>(DRAFT);
  const check = useCheck(draft);
  const link = useLoad(() => linkTo(draft), [draft]).data;
  const { busy, start, refusal, dismiss } = useStarter();
  const { report } = check;
  const levels = report?.count ?? 0;
  const { levelIndex = 1 } = draft;

  function change(to: Partial<Draft>): void {
    dismiss();
    setDraft({ ...draft, ...to });
  }

  // A shorter file has been pasted over a collection.
  const beyond = check.fresh && levels > 0 && levelIndex > levels;
  useEffect(() => {
    if (beyond) change({ levelIndex: levels });
  });

  const play = (): void =>
    start(async () => {
      const series = check.fresh ? levels : (await checked(draft)).count;
      return startGame(draft, series);
    });
  return (
    <>
      <div class="row">
        <button class="primary" disabled={busy} onClick={play}>
          Play this level
        </button>
        {link ? (
          <CopyButton text={location.origin + link} label="Copy link" />
        ) : (
          <button disabled>Copy link</button>
        )}
        <Verdict check={check} />
      </div>
      {refusal}
      <div class="workbench">
        <Painter text={draft.level} check={check} onChange={(level) => change({ level })} />
        <div class="stack">
          <LevelText
            text={draft.level}
            grid={report?.grid}
            levelIndex={check.index}
            faults={report?.faults ?? []}
            onChange={(level) => change({ level })}
          />
          <div class="row">
            {levels > 1 && (
              <Field label={`Level number, of ${count(levels)}`}>
                <input
                  type="number"
                  class="short"
                  min={1}
                  max={levels}
                  key={levels}
                  defaultValue={`${levelIndex}`}
                  onInput={({ currentTarget: input }) =>
                    input.value &&
                    input.validity.valid &&
                    change({ levelIndex: input.valueAsNumber })
                  }
                />
              </Field>
            )}
            <Field label="Played by the rules of">
              <select
                value={draft.ruleset?.replace(/@.*/, "") ?? "depths"}
                onChange={({ currentTarget }) => change({ ruleset: currentTarget.value })}
              >
                {props.rulesets.map(({ name }) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </Field>
          </div>
          <Files draft={draft} grid={report?.grid} onProblem={props.onProblem} />
          <p class="muted small">
            Paste a Sokoban level or collection (XSB or SLC), or a level in{" "}
            <a href="/docs/levels">Undercroft's own form</a>. This browser keeps it.
          </p>
        </div>
      </div>
    </>
  );
}

function Verdict({ check: { report, fresh, error, retry } }: { check: Check }): VNode {
  const faults = report?.faults ?? [];
  const [tone, words] = error
    ? ["tone-warn", messageOf(error)]
    : !fresh
      ? ["muted", "Checking…"]
      : faults[0]
        ? ["tone-bad", `${plural(faults.length, "fault")}: ${faults[0].cause}`]
        : ["tone-good", `${report?.grid?.title}: no faults`];
  return (
    <>
      <span class={`level-verdict small ${tone}`} role="status">
        {words}
      </span>
      {Boolean(error) && <button onClick={retry}>Check again</button>}
    </>
  );
}
