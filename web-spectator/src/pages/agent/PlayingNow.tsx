import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { GameTable } from "../../ui/GameTable";
import { Panel } from "../../ui/Surfaces";

const MOST_GAMES = 10;
const REFRESH_MS = 5000;

/** The agent's newest running games, ranked or not; absent if there are none. */
export function PlayingNow({ agent }: { agent: string }): VNode | null {
  const query = { agent, status: "in_progress", limit: MOST_GAMES };
  const { data, error } = useLoad(
    (signal) => api<Schema<"PublicGameList">>("/api/games", { query, signal }),
    [query],
    REFRESH_MS,
  );
  if (error || !data?.games.length) return null;
  return (
    <Panel title="Playing now">
      <GameTable label="Playing now" games={data.games} />
    </Panel>
  );
}
