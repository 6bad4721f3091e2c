import type { VNode } from "preact";
import { api } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import { describeEnding } from "../../game/describe";
import type { Game } from "../../game/step";
import { useReplay } from "../../game/useReplay";
import { Decisions } from "../../panels/Decisions";
import { Player } from "../../panels/Player";
import { ErrorState, Loaded } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";

/** The agent's game, with its calls and reasoning. */
export function Attempt({ gameId }: { gameId: string }): VNode {
  const game = useLoad(
    async (signal) => {
      // The exam may know of an ending before the list of games does, and a timeline waits for it.
      await api(`/api/games/${gameId}/timeline`, { signal });
      return api<Game>(`/api/games/${gameId}`, { signal });
    },
    [gameId],
  );
  return <Loaded load={game}>{(data) => <Replayed game={data} />}</Loaded>;
}

/** It opens at the last turn, where every call is listed. */
function Replayed({ game }: { game: Game }): VNode {
  const replay = useReplay(game, { turn: game.turn, playing: false, speed: 0.5, reveal: false });
  const view = replay.showing?.step.view;
  return (
    <>
      <Panel
        title="The attempt"
        actions={<Badge>{describeEnding(game.ending, game.causeOfDeath)}</Badge>}
      >
        {replay.error ? (
          <ErrorState error={replay.error} retry={replay.retry} />
        ) : (
          <Player view={view} turns={game.turn} controls={replay} />
        )}
      </Panel>
      {view && <Decisions game={game} rows={replay.rows} turn={view.turn} onSeek={replay.seek} />}
    </>
  );
}
