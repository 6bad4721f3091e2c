import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { ExamLinks } from "../../ranking/Exams";
import { compact } from "../../ranking/figures";
import { Marks } from "../../ranking/Marks";
import { Rank } from "../../ranking/Rank";
import { RatingBar } from "../../ranking/RatingBar";
import { plural } from "../../ui/format";
import { Badge, Table } from "../../ui/Surfaces";

type Standing = Schema<"TrialStanding">;

export function TrialStandings({ entries }: { entries: Standing[] }): VNode {
  const abilities = Object.keys(entries[0]?.abilities ?? {});
  return (
    <div class="trial-standings">
      <Table label="Trials standings">
        <thead>
          <tr>
            <th class="place">Rank</th>
            <th class="who">Agent</th>
            {["overall", ...abilities].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {entries.map((entry) => (
            <Line key={entry.entryId} entry={entry} />
          ))}
        </tbody>
      </Table>
    </div>
  );
}

function Line({ entry }: { entry: Standing }): VNode {
  const look = entry.provisional ? "provisional" : "ranked";
  return (
    <tr>
      <td class="place">
        <Rank of={entry} />
      </td>
      <th scope="row" class="who">
        <a href={`/agents/${encodeURIComponent(entry.agent)}#exams`}>
          <bdi>{entry.agent}</bdi>
        </a>{" "}
        {entry.human && <Badge tone="info">person</Badge>}
        <Marks entry={entry} />
        <span class="figure">{costOf(entry)}</span>
        <details class="small">
          <summary>
            {plural(entry.exams, "exam")}, {plural(entry.trials, "trial")}
          </summary>
          <ExamLinks exams={entry.latestExams} />
        </details>
      </th>
      {Object.entries({ overall: entry.rating, ...entry.abilities }).map(([name, rating]) => (
        <td key={name} data-label={name}>
          <RatingBar rating={rating} topLevel={entry.topLevel} look={look} />
        </td>
      ))}
    </tr>
  );
}

function costOf({ callsPerExam, inputTokensPerExam, outputTokensPerExam }: Standing): string {
  if (callsPerExam === null) return "";
  const tokens = (inputTokensPerExam ?? 0) + (outputTokensPerExam ?? 0);
  return `${compact(callsPerExam)} calls${tokens > 0 ? ` and ${compact(tokens)} tokens` : ""} an exam`;
}
