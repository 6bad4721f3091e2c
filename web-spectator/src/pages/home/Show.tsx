import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { LiveBadge } from "../../game/LiveBadge";
import type { Game } from "../../game/step";
import { useLiveBuffer } from "../../game/useLiveBuffer";
import { useReplay } from "../../game/useReplay";
import { Empty, Loading } from "../../ui/States";
import { Badge } from "../../ui/Surfaces";
import { Featured } from "./Featured";
import { Activity, bestReplay, choose, type Programme } from "./programme";
import { refill, type Slot } from "./slots";
import { SmallGame } from "./SmallGame";
import { useBoards } from "./useBoards";

const MOST_TURNS_BEHIND = 400;
const ENDING_MS = 4000;
const REMEMBERED_GAMES = 100;

interface Props {
  running: Game[];
  finished: Game[] | undefined;
  filtered: boolean;
}

/** A featured game over small boards of the others. With none running, it features replays. */
export function Show({ running, finished, filtered }: Props): VNode {
  const [programme, setProgramme] = useState<Programme>({ since: 0, shown: [] });
  const { featured, shown } = programme;
  const activity = useMemo(() => new Activity(), []);
  const liveId = featured?.status === "in_progress" ? featured.gameId : undefined;
  const live = useLiveBuffer(liveId, MOST_TURNS_BEHIND);
  // Until a game is featured, a connection would only have to be made again.
  const others = running.filter(
    (game) => featured && game.gameId !== liveId && !shown.includes(game.gameId),
  );
  const slots = useRef<Slot[]>([]);
  slots.current = refill(slots.current, others, Date.now());
  const { views, over, connected } = useBoards(
    slots.current.map(({ game }) => game.gameId),
    liveId,
    live,
  );
  const { showing, rows, ended, pauseMs, waiting } = live.buffer;

  useEffect(() => {
    const now = Date.now();
    activity.note(running, now);
    const next = choose(programme, { running, finished: finished ?? [] }, activity, now);
    if (next !== programme.featured) setProgramme({ ...programme, featured: next, since: now });
  }, [running, finished, programme, activity]);

  function moveOn(): void {
    const since = Date.now();
    const between = { since, shown: [...shown.slice(-REMEMBERED_GAMES), featured?.gameId ?? ""] };
    setProgramme({
      ...between,
      featured: choose(between, { running, finished: finished ?? [] }, activity, since),
    });
  }
  useEndingPause(Boolean(ended), moveOn);

  if (!featured) {
    if (!finished || running.length > 0 || bestReplay(finished, shown))
      return (
        <div class="featured">
          <Loading />
        </div>
      );
    return filtered ? (
      <Empty title="No game matches the filters below">
        <a href="/">Show every game</a>
      </Empty>
    ) : (
      <Empty title="The halls are quiet">
        Nobody is playing. <a href="/play">Be the first</a>, or start a bot with{" "}
        <code>./undercroft bot</code>.
      </Empty>
    );
  }
  return (
    <>
      {liveId ? (
        <Featured
          game={featured}
          badge={<LiveBadge connected={connected} over={live.buffer.over} />}
          showing={showing}
          rows={rows}
          pauseMs={waiting ? pauseMs : 150}
          result={ended}
        />
      ) : (
        <FeaturedReplay key={programme.since} game={featured} onEnd={moveOn} />
      )}
      {slots.current.length > 0 && (
        <section class="stack">
          <div class="row">
            <h2>Also playing</h2>
            {!connected && !liveId && <LiveBadge connected={false} />}
          </div>
          <ul class="small-games">
            {slots.current.map(({ game }) => (
              <SmallGame
                key={game.gameId}
                game={game}
                view={views[game.gameId]}
                still={game.gameId === liveId ? "shown above" : over.has(game.gameId) && "ended"}
              />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function FeaturedReplay({ game, onEnd }: { game: Game; onEnd: () => void }): VNode {
  const { showing, rows, pauseMs, error } = useReplay(game, {
    turn: 0,
    playing: true,
    speed: 1.5,
    reveal: false,
  });
  const over = showing?.step.view.turn === game.turn;
  useEndingPause(over || Boolean(error), onEnd);
  return (
    <Featured
      game={game}
      badge={<Badge tone="info">Replay</Badge>}
      showing={showing}
      rows={rows}
      pauseMs={pauseMs}
      result={over ? game : undefined}
    />
  );
}

/** Leaves an ending on the screen for a moment before the show goes on. */
function useEndingPause(over: boolean, then: () => void): void {
  const latest = useRef(then);
  latest.current = then;
  useEffect(() => {
    if (!over) return;
    const timer = setTimeout(() => latest.current(), ENDING_MS);
    return () => clearTimeout(timer);
  }, [over]);
}
