import "./exam.css";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, ApiError } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Abilities } from "../../ranking/Exams";
import { compact } from "../../ranking/figures";
import { Marks } from "../../ranking/Marks";
import { TRIAL_LIMITS } from "../../ranking/ratings";
import type { PageProps } from "../../shell/routes";
import { count, timeAgo } from "../../ui/format";
import { Page } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { Badge, Panel, Stats } from "../../ui/Surfaces";
import { Trials } from "./Trials";

type Exam = Schema<"PublicExam">;

const REFRESH_MS = 3000;
/** An exam is known here once its first trial has started, so a link may arrive early. */
const UNKNOWN_FOR_MS = 60_000;

export default function ExamPage({ params }: PageProps): VNode {
  const id = params.id ?? "";
  return <Report key={id} id={id} />;
}

function Report({ id }: { id: string }): VNode {
  const [settled, setSettled] = useState(false);
  const exam = useLoad(
    (signal) => api<Exam>(`/api/exams/${encodeURIComponent(id)}`, { signal }),
    [id],
    settled ? undefined : REFRESH_MS,
  );
  const status = exam.data?.status;
  useEffect(() => {
    if (status) return setSettled(status === "finished");
    const timer = setTimeout(() => setSettled(true), UNKNOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [status]);

  const unknown = exam.error instanceof ApiError && exam.error.status === 404;
  return (
    <Page
      title={exam.data ? `Exam of ${exam.data.agent}` : "Exam"}
      plainTitle
      actions={
        <a class="button" href="/leaderboard?board=trials">
          Trials board
        </a>
      }
    >
      {unknown ? (
        <Empty title="No such exam">A new exam appears here when its first trial starts.</Empty>
      ) : (
        <Loaded load={exam}>
          {(data) => (
            <>
              <Progress exam={data} />
              <Panel title="Ratings">
                <Abilities of={data} />
                <p class="muted small">
                  A rating is the level at which half of the trials are passed, with its 95%
                  interval. {TRIAL_LIMITS}
                </p>
              </Panel>
              <Trials exam={data} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

function Progress({ exam }: { exam: Exam }): VNode {
  const { trials, trialsPlayed, trialsTotal } = exam;
  const running = exam.status === "in_progress";
  const live = trials.findLast(({ result }) => result === "open");
  const tokens = exam.inputTokens + exam.outputTokens;
  return (
    <Panel>
      <div class="row exam-about">
        <Badge tone={running ? "warn" : "good"}>{running ? "in progress" : "finished"}</Badge>
        <a href={`/agents/${encodeURIComponent(exam.agent)}#exams`}>
          <bdi>{exam.agent}</bdi>
        </a>
        <Marks entry={{ modelId: exam.modelId, vouched: exam.vouched }} />
        <span class="muted small">begun {timeAgo(exam.startedAt)}</span>
      </div>
      <Stats
        figures={{
          Trials: `${trialsPlayed}/${trialsTotal}`,
          Passed: trials.filter(({ result }) => result === "passed").length,
          Calls: count(exam.calls),
          ...(tokens > 0 && { "Tokens, self-reported": compact(tokens) }),
        }}
      />
      {running && (
        <div class="row exam-progress">
          <progress aria-label="Trials played" value={trialsPlayed} max={trialsTotal} />
          {live ? (
            <a class="button primary" href={`/spectate/${live.gameId}`}>
              Watch trial {live.number} live
            </a>
          ) : (
            <span class="muted small">Waiting for the next trial</span>
          )}
        </div>
      )}
    </Panel>
  );
}
