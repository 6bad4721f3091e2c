import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

import { Board } from "../../board/Board";
import { LiveBadge } from "../../game/LiveBadge";
import type { LiveBuffer } from "../../game/LiveBuffer";
import { entriesBefore } from "../../game/Reel";
import type { Game } from "../../game/step";
import { watchGames } from "../../game/stream";
import { useLiveBuffer } from "../../game/useLiveBuffer";
import { Decisions } from "../../panels/Decisions";
import { Hero } from "../../panels/Hero";
import { Log } from "../../panels/Log";
import { Monsters } from "../../panels/Monsters";
import { Stage } from "../../panels/Stage";
import { TrialPanels } from "../../panels/TrialPanels";
import { CopyButton } from "../../ui/CopyButton";
import { plural } from "../../ui/format";
import { ErrorState, Loading } from "../../ui/States";
import { Switch } from "../../ui/Switch";
import { useKeys } from "../../ui/useKeys";
import { GameHead } from "./GameHead";
import { ModelScene } from "./ModelScene";

const MOST_BUFFERED_TURNS = 20_000;

/** A few turns in hand are the buffer doing its job, and not worth a word. */
const NOTICEABLY_BEHIND = 25;

/** What was on the screen when a live game ended. */
export type Watched = Pick<LiveBuffer, "showing" | "rows">;

interface Props {
  game: Game;
  onEnd: (game: Game, last: Watched) => void;
  onMissing: () => void;
}

export function LiveGame(props: Props): VNode {
  const { game } = props;
  const { gameId } = game;
  const [paused, setPaused] = useState(false);
  const [connected, setConnected] = useState(true);
  const [asText, setAsText] = useState(false);
  const [error, setError] = useState<unknown>();
  const live = useLiveBuffer(gameId, MOST_BUFFERED_TURNS, paused);
  const { showing, rows, ended, over, behind, pauseMs } = live.buffer;
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    const abort = new AbortController();
    watchGames({
      games: new Map([[gameId, undefined]]),
      signal: abort.signal,
      onConnection(open) {
        setConnected(open);
        if (open) live.reconnected();
      },
      onEvent(event) {
        if (event.type === "missing") latest.current.onMissing();
        if (event.type === "frame" && !live.buffer.showing) {
          void entriesBefore(gameId, event.data.turn).then((entries) =>
            live.update((buffer) => buffer.recall(entries)),
          );
        }
        live.push(event);
      },
    }).catch(setError);
    return () => abort.abort();
  }, [gameId, live]);

  useEffect(() => {
    if (ended) latest.current.onEnd(ended, live.buffer);
  }, [ended, live]);

  function jump(): void {
    setPaused(false);
    live.update((buffer) => buffer.jump());
  }

  useKeys(({ key }) => {
    if (key === " ") setPaused(!paused);
    else if (key === "End") jump();
    else if (key === "v") setAsText(!asText);
    return [" ", "End", "v"].includes(key);
  });

  if (error) return <ErrorState error={error} retry={() => location.reload()} />;
  if (!showing) return <Loading label={connected ? "Joining the game…" : "Reconnecting…"} />;
  const { view } = showing.step;
  const late = behind >= (paused ? 1 : NOTICEABLY_BEHIND);
  const state = <LiveBadge connected={connected} paused={paused} over={over} />;
  return (
    <Stage
      head={
        <GameHead game={game} state={<span role="status">{state}</span>}>
          <CopyButton text={`${location.origin}/spectate/${gameId}`} label="Copy link" />
        </GameHead>
      }
      board={
        asText ? (
          <ModelScene gameId={gameId} call={rows[0]?.call} turn={view.turn} />
        ) : (
          <Board view={view} pauseMs={pauseMs} />
        )
      }
      controls={
        <div class="row transport">
          <button class="toggle" onClick={() => setPaused(!paused)}>
            {paused ? "Resume" : "Pause"}
          </button>
          <button class={late ? "primary" : undefined} disabled={!late && !over} onClick={jump}>
            {over ? "Jump to the end" : "Jump to live"}
          </button>
          <span class="muted small">
            {late
              ? `${plural(behind, "turn")} behind`
              : "You see what the agent sees, and no more."}
          </span>
          <div class="switches">
            <Switch label="Model's view" on={asText} onChange={setAsText} />
          </div>
        </div>
      }
      hero={
        view.trial ? (
          <TrialPanels view={view} trial={view.trial} />
        ) : (
          <>
            <Hero view={view} />
            <Monsters view={view} />
          </>
        )
      }
      story={
        <>
          <Decisions game={game} rows={rows} turn={view.turn} />
          <Log showing={showing} />
        </>
      }
    />
  );
}
