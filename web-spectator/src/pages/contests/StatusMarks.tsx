import type { VNode } from "preact";
import { plural } from "../../ui/format";
import { Badge } from "../../ui/Surfaces";
import type { Summary } from "./contest";

const TONES = { scheduled: "info", open: "good", closing: "warn", closed: undefined } as const;

export function StatusMarks({ contest }: { contest: Summary }): VNode {
  return (
    <span class="marks">
      <Badge tone={TONES[contest.status]}>{contest.status}</Badge>
      {contest.frozen && <Badge tone="info">frozen</Badge>}
      {contest.entry === "roster" && <Badge tone="magic">roster</Badge>}
      {contest.repeatDays > 0 && <Badge>every {plural(contest.repeatDays, "day")}</Badge>}
    </span>
  );
}
