import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { timeAgo } from "../../ui/format";
import { Panel } from "../../ui/Surfaces";

/** An entry's ranked games that have not ended; absent if there are none. */
export function OpenGames({ games }: { games: Schema<"OpenRankedGame">[] }): VNode | null {
  if (games.length === 0) return null;
  return (
    <Panel title="Open ranked games">
      <ul class="open-games">
        {games.map(({ gameId, startedAt }) => (
          <li key={gameId}>
            <a class="mono" href={`/spectate/${gameId}`}>
              {gameId.slice(0, 8)}
            </a>{" "}
            <span class="muted small">started {timeAgo(startedAt)}</span>
          </li>
        ))}
      </ul>
      <p class="muted small">
        These are not in the figures yet. Each counts when it ends or times out.
      </p>
    </Panel>
  );
}
