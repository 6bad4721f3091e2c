import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { Abilities, ExamLinks } from "../../ranking/Exams";
import { Marks } from "../../ranking/Marks";
import { plural } from "../../ui/format";
import { Panel } from "../../ui/Surfaces";

/** An entry of the Trials board, and its latest exams. */
export function ExamEntry({ id, entry }: { id?: string; entry: Schema<"TrialStanding"> }): VNode {
  return (
    <Panel id={id} title="Exams" actions={<Marks entry={entry} />}>
      <p class="muted small">
        Rank {entry.rank} on <a href="/leaderboard?board=trials">the Trials board</a>, from{" "}
        {plural(entry.trials, "trial")} in {plural(entry.exams, "exam")}.
      </p>
      <Abilities of={entry} />
      <ExamLinks exams={entry.latestExams} />
    </Panel>
  );
}
