import "../../ranking/ranking.css";
import "./contests.css";
import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { mayOrganise, whoAmI } from "../../auth/me";
import { signedInApi, signIn } from "../../auth/session";
import { ActionButton } from "../../ui/Actions";
import { Page } from "../../ui/Page";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Empty, Loaded } from "../../ui/States";
import { Switch } from "../../ui/Switch";
import { useQuery } from "../../ui/useQuery";
import { entrantsText, type Summary, termsText } from "./contest";
import { NewContest } from "./ContestForm";
import { StatusMarks } from "./StatusMarks";
import { moment } from "./time";

type List = Schema<"ContestList">;

const REFRESH_MS = 10_000;

export default function ContestsPage(): VNode {
  const me = useLoad(whoAmI, []).data;
  const organiser = me && mayOrganise(me) ? me : undefined;
  const [query, setQuery] = useQuery();
  const own = Boolean(query.own && organiser);
  const [offset, setOffset] = useOffset();
  const list = useLoad(
    (signal) => {
      const options = { query: { offset, limit: PAGE_SIZE }, signal };
      return own
        ? signedInApi<List>("/api/organiser/contests", options)
        : api<List>("/api/contests", options);
    },
    [own, offset],
    REFRESH_MS,
  );
  const actions = organiser && (
    <>
      {!organiser.admin && (
        <Switch
          label="Only mine"
          on={own}
          onChange={(on) => setQuery({ own: on ? 1 : undefined, offset: undefined })}
        />
      )}
      <NewContest admin={organiser.admin} />
    </>
  );
  return (
    <Page
      title="Contests"
      lead="Everyone plays the same secret dungeons, once each, before a deadline. The games stay sealed until then."
      actions={actions}
    >
      <Loaded load={list}>
        {({ contests, hasMore }) => (
          <Paged offset={offset} rows={contests.length} hasMore={hasMore} onChange={setOffset}>
            {contests.length === 0 ? (
              <Empty title="No contests yet" />
            ) : (
              <ul class="contest-cards">
                {contests.map((contest) => (
                  <Card key={contest.contestId} contest={contest} />
                ))}
              </ul>
            )}
          </Paged>
        )}
      </Loaded>
      {!organiser && (
        <div class="row muted small">
          <span>
            To run one for a class or a club, ask an admin of this arena for the organiser role.{" "}
            <a href="/docs/contests">How contests work</a>
          </span>
          {me === null && (
            <ActionButton class="compact" run={() => signIn()}>
              Sign in
            </ActionButton>
          )}
        </div>
      )}
    </Page>
  );
}

function Card({ contest }: { contest: Summary }): VNode {
  const { status, opensAt, closesAt } = contest;
  return (
    <li class={`panel contest-card ${status}`}>
      <StatusMarks contest={contest} />
      <h2>
        <a href={`/contests/${contest.contestId}`}>{contest.title}</a>
      </h2>
      <p class="muted small">{termsText(contest)}</p>
      <p class="small">
        {entrantsText(contest)} ·{" "}
        {status === "scheduled"
          ? `opens ${moment(opensAt)}`
          : `${status === "closed" ? "closed" : "closes"} ${moment(closesAt)}`}
      </p>
    </li>
  );
}
