import type { VNode } from "preact";
import { Board } from "../../board/Board";
import type { Trial, View } from "../../game/view";
import { TrialPanels } from "../../panels/TrialPanels";
import { Dialog } from "../../ui/Dialog";
import { PackDialog } from "../play/PackDialog";
import type { Table } from "../play/Table";
import { Pad, Verdict } from "./Pad";
import { SolutionDialog } from "./SolutionDialog";
import { useTrialControls } from "./useTrialControls";

interface Props {
  gameId: string;
  table: Table;
  view: View;
  trial: Trial;
  stale: boolean;
  nextLabel: string;
  onRetry: () => void;
  onNext: () => void;
}

/** One attempt: its board, what the trial tells, and the controls. */
export function Playing(props: Props): VNode {
  const { gameId, table, view, trial, nextLabel } = props;
  const controls = useTrialControls(props);
  const { dialog, open } = controls;
  const close = (): void => open(undefined);
  const { width, height } = view.floor;
  return (
    <div
      class="trial-body"
      style={{ "--columns": width, "--rows": height }}
      aria-busy={props.stale}
    >
      <Board view={view} pauseMs={table.pauseMs} onTap={controls.tap} cursor={controls.cursor}>
        {/* On a phone the notes have room for only a few lines. */}
        <button class="compact read-rules" onClick={() => open("rules")}>
          Rules
        </button>
      </Board>
      <div class="trial-notes" role="group" aria-label="Goal, clues and rules" tabIndex={0}>
        <TrialPanels view={view} trial={trial} />
      </div>
      <div class="trial-controls">
        {table.over ? (
          <Verdict view={view} gameId={gameId} controls={controls} nextLabel={nextLabel} />
        ) : (
          <Pad view={view} note={table.note} controls={controls} />
        )}
      </div>
      {dialog === "pack" && <PackDialog view={view} onAction={controls.act} onClose={close} />}
      {dialog === "rules" && (
        <Dialog title="This trial" onClose={close}>
          <TrialPanels view={view} trial={trial} />
        </Dialog>
      )}
      {dialog === "solution" && <SolutionDialog gameId={gameId} onClose={close} />}
      {dialog === "give-up" && (
        <Dialog title="Give up and see the solution?" onClose={close}>
          <p>This attempt ends as failed. You can retry afterwards.</p>
          <div class="row">
            <button
              class="danger"
              onClick={() =>
                void table.giveUp().then(() => open(table.over ? "solution" : undefined))
              }
            >
              Yes, give up
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
