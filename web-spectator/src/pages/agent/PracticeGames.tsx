import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { GameTable } from "../../ui/GameTable";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { GAMES_FOR_CAUSES, RecurringCauses } from "./RecurringCauses";

/** The agent's finished games that never count; absent if there are none. */
export function PracticeGames({ agent }: { agent: string }): VNode | null {
  const [offset, setOffset] = useOffset("practice");
  const query = { agent, ranked: false, status: "finished", offset, limit: PAGE_SIZE };
  const load = useLoad(
    (signal) => api<Schema<"PublicGameList">>("/api/games", { query, signal }),
    [query],
  );
  if (offset === 0 && !load.error && !load.data?.games.length) return null;
  async function latest(signal: AbortSignal): Promise<string[]> {
    const first = { ...query, offset: 0, limit: GAMES_FOR_CAUSES };
    const { games } = await api<Schema<"PublicGameList">>("/api/games", { query: first, signal });
    return games.map((game) => game.gameId);
  }
  return (
    <>
      {!load.error && (
        <RecurringCauses title="What keeps going wrong in practice" source={agent} games={latest} />
      )}
      <Panel title="Practice games">
        <Loaded load={load}>
          {({ games, hasMore }) => (
            <Paged rows={games.length} offset={offset} hasMore={hasMore} onChange={setOffset}>
              <GameTable label="Practice games" games={games} />
            </Paged>
          )}
        </Loaded>
      </Panel>
    </>
  );
}
