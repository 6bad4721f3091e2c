import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { GameTable } from "../../ui/GameTable";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { GAMES_FOR_CAUSES, RecurringCauses } from "./RecurringCauses";

type Query = Record<string, string | number | boolean>;

function listed(query: Query, signal: AbortSignal): Promise<Schema<"PublicGameList">> {
  return api("/api/games", { query, signal });
}

/** The agent's finished games that the leaderboard leaves out. */
export function UnrankedGames({ agent }: { agent: string }): VNode {
  const contests = { agent, contest: true, status: "finished" };
  const practice = { ...contests, contest: false, ranked: false };
  async function latest(signal: AbortSignal): Promise<string[]> {
    const { games } = await listed({ ...practice, limit: GAMES_FOR_CAUSES }, signal);
    return games.map((game) => game.gameId);
  }
  return (
    <>
      <Games title="Contest games" pager="contests" filter={contests} />
      <Games title="Practice games" pager="practice" filter={practice}>
        <RecurringCauses title="What keeps going wrong in practice" source={agent} games={latest} />
      </Games>
    </>
  );
}

/** Absent, with the children above it, if there are no games. */
function Games(props: {
  title: string;
  pager: string;
  filter: Query;
  children?: VNode;
}): VNode | null {
  const { title, pager, filter, children } = props;
  const [offset, setOffset] = useOffset(pager);
  const query = { ...filter, offset, limit: PAGE_SIZE };
  const load = useLoad((signal) => listed(query, signal), [query]);
  if (offset === 0 && !load.error && !load.data?.games.length) return null;
  return (
    <>
      {!load.error && children}
      <Panel title={title}>
        <Loaded load={load}>
          {({ games, hasMore }) => (
            <Paged rows={games.length} offset={offset} hasMore={hasMore} onChange={setOffset}>
              <GameTable label={title} games={games} />
            </Paged>
          )}
        </Loaded>
      </Panel>
    </>
  );
}
