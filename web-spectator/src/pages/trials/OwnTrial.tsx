import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useEffect, useReducer, useRef, useState } from "preact/hooks";
import { useLoad } from "../../api/useLoad";
import { trialName } from "../../game/describe";
import { isPassed } from "../../game/view";
import { CopyButton } from "../../ui/CopyButton";
import { capitalised } from "../../ui/format";
import { useTitle } from "../../ui/Page";
import { ErrorState, Loading } from "../../ui/States";
import { inPlayersWords } from "../play/refusals";
import { Table } from "../play/Table";
import { attemptAt, noteOver } from "./attempt";
import { type Choice, newSeed, notePass, trialLink } from "./choice";
import { Playing } from "./Playing";

/** Opens an attempt at a trial, and goes on from it to another. */
export function OwnTrial({ choice, levels }: { choice: Choice; levels: number }): VNode {
  const { route } = useLocation();
  const [, redraw] = useReducer<number, undefined>((draws) => draws + 1, 0);
  const [replacing, setReplacing] = useState<string>();
  const load = useLoad(
    async (signal) => {
      const attempt = await attemptAt(choice, replacing, signal);
      const table = new Table(attempt, () => redraw(undefined));
      await table.open();
      return { attempt, table };
    },
    [choice, replacing],
  );
  // The last board stays until the next is here, so that a retry does not flicker.
  const shown = useRef(load.data);
  shown.current = load.data ?? shown.current;
  const { attempt, table } = shown.current ?? {};
  const view = table?.showing?.step.view;
  const over = table?.over;
  const passed = view !== undefined && isPassed(view);
  useEffect(() => {
    if (attempt && over) noteOver(attempt);
    if (attempt && passed) notePass(attempt);
  }, [attempt, over, passed]);
  useEffect(() => () => table?.close(), [table]);
  useEffect(() => scrollTo(0, 0), []);
  useTitle(trialName(choice));

  const goTo = (level: number): void =>
    route(trialLink({ ...choice, level, seed: newSeed() }), true);
  const retry = (): void => setReplacing(attempt?.gameId);
  const rises = passed && choice.level < levels;
  return (
    <div class="trial-table fills-window">
      <div class="trial-head">
        <h1>
          <a href="/trials">Trials</a> / {capitalised(choice.family)}
        </h1>
        <select
          aria-label="Level"
          value={choice.level}
          onChange={({ currentTarget }) => {
            goTo(Number(currentTarget.value));
            // Or the arrows would go on choosing levels.
            currentTarget.blur();
          }}
        >
          {Array.from({ length: levels }, (_, i) => (
            <option key={i} value={i + 1}>
              Level {i + 1}
            </option>
          ))}
        </select>
        <span class="seed muted small">Seed {choice.seed}</span>
        <CopyButton text={location.origin + trialLink(choice)} label="Copy link" />
      </div>
      {load.error ? (
        <ErrorState error={load.error} retry={load.reload} />
      ) : load.data?.table.error ? (
        <ErrorState error={inPlayersWords(load.data.table.error)} retry={retry} />
      ) : attempt && table && view?.trial ? (
        <Playing
          key={attempt.gameId}
          gameId={attempt.gameId}
          table={table}
          view={view}
          trial={view.trial}
          stale={!load.data}
          nextLabel={rises ? "Next level" : "New trial"}
          onRetry={retry}
          onNext={() => goTo(choice.level + Number(rises))}
        />
      ) : (
        <Loading label="Setting the trial…" />
      )}
    </div>
  );
}
