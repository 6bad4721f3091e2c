import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { plural, timeAgo } from "../ui/format";
import { Badge } from "../ui/Surfaces";
import { RatingBar } from "./RatingBar";

/** The overall rating, over the abilities side by side. */
export function Abilities({ of }: { of: Schema<"TrialRatings"> }): VNode {
  return (
    <dl class="ratings">
      {Object.entries({ overall: of.rating, ...of.abilities }).map(([name, rating]) => (
        <div key={name} class={name === "overall" ? name : undefined}>
          <dt class="eyebrow">{name}</dt>
          <dd>
            <RatingBar rating={rating} topLevel={of.topLevel} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function ExamLinks({ exams }: { exams: Schema<"EntryExam">[] }): VNode {
  return (
    <ul class="exam-links small">
      {exams.map(({ examId, startedAt, status, trialsPassed, trialsPlayed }) => (
        <li key={examId}>
          <a href={`/exams/${examId}`}>Exam begun {timeAgo(startedAt)}</a>{" "}
          <span class="muted">
            passed {trialsPassed} of {plural(trialsPlayed, "trial")}
          </span>{" "}
          {status === "in_progress" && <Badge tone="warn">unfinished</Badge>}
        </li>
      ))}
    </ul>
  );
}
