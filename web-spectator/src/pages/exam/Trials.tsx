import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Schema } from "../../api/types";
import { RatingBar } from "../../ranking/RatingBar";
import { openOn } from "../../shell/useScrollPlace";
import { Badge, Notice, Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { Attempt } from "./Attempt";
import { Solution } from "./Solution";

type Trial = Schema<"ExamTrial">;

const SIGNS = { passed: "✓", failed: "✗", open: "…" };

/** Every trial by its family, and the chosen one's attempt beside its solution. */
export function Trials({ exam }: { exam: Schema<"PublicExam"> }): VNode {
  const [query, setQuery] = useQuery();
  const study = useRef<HTMLDivElement>(null);
  const ended = exam.trials.filter(({ result }) => result !== "open");
  const chosen = ended.find(({ number }) => String(number) === query.trial) ?? ended[0];
  const linked = useRef(chosen !== undefined && String(chosen.number) === query.trial);
  useEffect(() => {
    if (linked.current && study.current) openOn(study.current);
  }, []);

  function choose({ number }: Trial): void {
    setQuery({ trial: number });
    study.current?.scrollIntoView({ block: "start" });
  }

  return (
    <>
      <Panel title="Trials">
        <p class="muted small">
          Each family's trials in the order played, with their levels. Choose one to see the attempt
          beside the solution.
        </p>
        <dl class="families">
          {Object.entries(exam.families).map(([family, rating]) => (
            <div key={family}>
              <dt class="eyebrow">{family}</dt>
              <dd>
                <RatingBar rating={rating} topLevel={exam.topLevel} />
              </dd>
              <dd class="trial-chips">
                {exam.trials
                  .filter((trial) => trial.family === family)
                  .map((trial) => (
                    <Chip
                      key={trial.gameId}
                      trial={trial}
                      chosen={trial === chosen}
                      onChoose={choose}
                    />
                  ))}
              </dd>
            </div>
          ))}
        </dl>
      </Panel>
      <div ref={study}>{chosen && <Study key={chosen.gameId} trial={chosen} />}</div>
    </>
  );
}

function nameOf({ number, family, level }: Trial): string {
  return `Trial ${number}: ${family}, level ${level}`;
}

function Chip(props: { trial: Trial; chosen: boolean; onChoose: (trial: Trial) => void }): VNode {
  const { trial, chosen, onChoose } = props;
  const label = `${nameOf(trial)}, ${trial.result}${trial.exclusion ? ", excluded" : ""}`;
  const shared = { "aria-label": label, title: label, "data-result": trial.result };
  const level = trial.exclusion ? <s>{trial.level}</s> : trial.level;
  return trial.result === "open" ? (
    <a class="button compact" href={`/spectate/${trial.gameId}`} {...shared}>
      {level} {SIGNS.open}
    </a>
  ) : (
    <button class="compact" aria-pressed={chosen} onClick={() => onChoose(trial)} {...shared}>
      {level} {SIGNS[trial.result]}
    </button>
  );
}

function Study({ trial }: { trial: Trial }): VNode {
  return (
    <section class="stack" aria-label="The chosen trial">
      <div class="row">
        <h2>{nameOf(trial)}</h2>
        <Badge tone={trial.result === "passed" ? "good" : "bad"}>{trial.result}</Badge>
        <a class="button compact" href={`/spectate/${trial.gameId}`}>
          Full replay
        </a>
      </div>
      {trial.exclusion && (
        <Notice tone="warn">
          An admin excluded this trial: <bdi>{trial.exclusion}</bdi>
        </Notice>
      )}
      <div class="columns side-by-side">
        <div class="stack" role="group" aria-label="The attempt">
          <Attempt gameId={trial.gameId} />
        </div>
        <div class="stack" role="group" aria-label="The solution">
          <Solution gameId={trial.gameId} />
        </div>
      </div>
    </section>
  );
}
