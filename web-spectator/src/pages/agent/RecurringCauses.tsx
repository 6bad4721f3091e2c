import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { tenths } from "../../ranking/figures";
import { count, plural } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";

/** The arena plays each again, on the visitor's budget. */
export const GAMES_FOR_CAUSES = 30;

interface Props {
  title: string;
  /** Names the list that the games come from. */
  source: string;
  /** The ids of the latest games. */
  games: (signal: AbortSignal) => Promise<string[]>;
}

/** What goes wrong again and again in some games, with links to examples. */
export function RecurringCauses({ title, source, games }: Props): VNode {
  const load = useLoad(
    async (signal): Promise<Schema<"RecurringCauses">> => {
      const ids = await games(signal);
      if (ids.length === 0) return { games: 0, causes: [] };
      return api("/api/causes", { query: { games: ids.join(",") }, signal });
    },
    [source],
  );
  return (
    <Panel title={title}>
      <Loaded load={load}>
        {({ games: read, causes }) =>
          causes.length === 0 ? (
            <p class="muted">
              No slow cause, such as starving or unused remedies, was found in its latest{" "}
              {plural(read, "game")}.
            </p>
          ) : (
            <>
              <ol class="recurring">
                {causes.map((cause) => (
                  <Cause key={cause.cause} cause={cause} of={read} />
                ))}
              </ol>
              <p class="muted small">
                From its latest {plural(read, "game")}. A game may be lost to several causes. The
                points are the most that mending one could add to the mean score.
              </p>
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

function Cause({ cause, of }: { cause: Schema<"RecurringCause">; of: number }): VNode {
  return (
    <li>
      <div class="row">
        <h3>{cause.title}</h3>
        <Badge tone="info">
          in {cause.games} of {plural(of, "game")}
        </Badge>
        {cause.losses > 0 && (
          <Badge tone="bad">
            lost {cause.losses}, up to {tenths(cause.pointsLost)} points
          </Badge>
        )}
      </div>
      <p>{cause.advice}</p>
      <ul class="small muted">
        {cause.examples.map(({ game, turn, text }) => (
          <li key={game}>
            <a href={`/spectate/${game}?turn=${turn}`}>
              Game {game.slice(0, 8)}, turn {count(turn)}
            </a>
            : {text}
          </li>
        ))}
      </ul>
    </li>
  );
}
