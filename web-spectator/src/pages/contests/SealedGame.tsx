import "./contests.css";
import type { VNode } from "preact";
import { ApiError } from "../../api/client";
import { count } from "../../ui/format";
import { Page } from "../../ui/Page";
import { Loaded } from "../../ui/States";
import { Panel, Stats } from "../../ui/Surfaces";
import { type Contest, roundWord, useContest, useResults } from "./contest";
import { Countdown } from "./Countdown";

const REFRESH_MS = 5000;

/** The contest that seals a game, if that is why the game was refused. */
export function sealingContest(error: unknown): string | undefined {
  const sealed = error instanceof ApiError && error.body.reason === "SEALED";
  return sealed ? String(error.body.contestId) : undefined;
}

/** All that may be told of a contest's game before the close. */
export function SealedGame({ contestId, gameId }: { contestId: string; gameId: string }): VNode {
  const load = useContest(contestId, 0);
  return (
    <Page
      title="A sealed game"
      lead="Its rivals play the same map, so nobody may watch it until the contest closes. This page then becomes its replay."
    >
      <Loaded load={load}>
        {(contest) => (
          <Panel
            title={contest.title}
            actions={
              <a class="button primary" href={`/contests/${contestId}`}>
                See the standings
              </a>
            }
          >
            {contest.status !== "closed" && <Countdown contest={contest} />}
            <Progress contest={contest} gameId={gameId} />
          </Panel>
        )}
      </Loaded>
    </Page>
  );
}

function Progress({ contest, gameId }: { contest: Contest; gameId: string }): VNode | null {
  const entrants = useResults(contest.contestId, REFRESH_MS).data?.entrants ?? [];
  const entrant = entrants.find(({ games }) => games.some((game) => game.gameId === gameId));
  const game = entrant?.games.find((each) => each.gameId === gameId);
  if (!entrant || !game) return null;
  return (
    <>
      <p>
        <bdi class="entrant">{entrant.agent}</bdi> {game.finished ? "has played" : "is playing"}{" "}
        {roundWord(contest)} {game.number} of {contest.games}.
        {contest.frozen && " The figures are frozen."}
      </p>
      <Stats figures={{ Score: game.score, Floor: game.floor, Turn: count(game.turn) }} />
    </>
  );
}
