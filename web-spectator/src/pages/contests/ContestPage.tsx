import "../../ranking/ranking.css";
import "./contests.css";
import type { VNode } from "preact";
import { ApiError } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import { mayOrganise, type Me, whoAmI } from "../../auth/me";
import { signedInApi } from "../../auth/session";
import type { PageProps } from "../../shell/routes";
import { Page } from "../../ui/Page";
import { Loaded } from "../../ui/States";
import { Notice, Stats } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { type Contest, entrantsText, termsText, useContest } from "./contest";
import { Countdown } from "./Countdown";
import { Entering } from "./Entering";
import { NoSuchContest, isUnknown } from "./NoSuchContest";
import { Organising } from "./Organising";
import { ResultsTable } from "./ResultsTable";
import { Seeds } from "./Seeds";
import { Standings } from "./Standings";
import { StatusMarks } from "./StatusMarks";
import { moment } from "./time";

const FIRST_ROWS = 50;

export default function ContestPage({ params: { id = "" } }: PageProps): VNode {
  const [query, setQuery] = useQuery();
  const top = query.all ? undefined : FIRST_ROWS;
  const load = useContest(id, top);
  const me = useLoad(whoAmI, []).data;
  const manages = useLoad(() => isManagedBy(me, id), [id, me?.accountId]).data;
  if (isUnknown(load.error)) return <NoSuchContest />;
  return (
    <Loaded load={load}>
      {(contest) => (
        <Page
          plainTitle
          title={contest.title}
          lead={`${termsText(contest)}, for ${entrantsText(contest)}.`}
          actions={
            <a
              class={contest.status === "closed" ? "button primary" : "button"}
              href={`/contests/${contest.contestId}/screen`}
            >
              {contest.status === "closed" ? "Watch the final" : "Big screen"}
            </a>
          }
        >
          <Schedule contest={contest} />
          {me && manages && <Organising contest={contest} me={me} onChange={load.reload} />}
          {contest.status !== "closed" && <Entering contest={contest} me={me} />}
          <Standings
            contest={contest}
            mayLook={Boolean(manages)}
            showAll={() => setQuery({ all: 1 })}
          />
          {contest.status === "closed" && contest.entrants > 0 && (
            <ResultsTable contest={contest} top={top} />
          )}
          <Seeds contest={contest} />
        </Page>
      )}
    </Loaded>
  );
}

async function isManagedBy(me: Me | null | undefined, id: string): Promise<boolean> {
  if (!me || !mayOrganise(me)) return false;
  try {
    await signedInApi(`/api/organiser/contests/${encodeURIComponent(id)}`);
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 403) return false;
    throw error;
  }
}

function Schedule({ contest }: { contest: Contest }): VNode {
  const { status, opensAt, closesAt, freezesAt, next } = contest;
  return (
    <section class="panel schedule" aria-label="Schedule">
      {status !== "closed" && <Countdown contest={contest} />}
      <div class="stack">
        <StatusMarks contest={contest} />
        <Stats
          figures={{
            [status === "scheduled" ? "Opens" : "Opened"]: moment(opensAt),
            ...(freezesAt && status !== "closed" && { Freeze: moment(freezesAt) }),
            [status === "closed" ? "Closed" : "Closes"]: moment(closesAt),
          }}
        />
        {next && (
          <Notice tone="info">
            This contest repeats. <a href={`/contests/${next}`}>Go to the next one</a>
          </Notice>
        )}
      </div>
    </section>
  );
}
