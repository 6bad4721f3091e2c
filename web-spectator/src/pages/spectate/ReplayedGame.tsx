import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Board } from "../../board/Board";
import { describeResult } from "../../game/describe";
import type { Game } from "../../game/step";
import { useReplay } from "../../game/useReplay";
import { Banner } from "../../panels/Banner";
import { Decisions } from "../../panels/Decisions";
import { Hero } from "../../panels/Hero";
import { Log } from "../../panels/Log";
import { Monsters } from "../../panels/Monsters";
import { Stage } from "../../panels/Stage";
import { TrialPanels } from "../../panels/TrialPanels";
import { ErrorState, Loading } from "../../ui/States";
import { Badge, Notice } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { GameHead } from "./GameHead";
import type { Watched } from "./LiveGame";
import { ModelScene } from "./ModelScene";
import { ReplayActions } from "./ReplayActions";
import { Scrubber } from "./Scrubber";
import { Transport } from "./Transport";

const LEAD_UP_TURNS = 20;

/** `justWatched` is the last turn of a game that ended before the viewer's eyes. */
export function ReplayedGame({ game, justWatched }: { game: Game; justWatched?: Watched }): VNode {
  const [query, setQuery] = useQuery();
  const linked = /^\d+$/.test(query.turn ?? "") ? Number(query.turn) : undefined;
  const [speed, setSpeed] = useState(1);
  const [reveal, setReveal] = useState(false);
  const [asText, setAsText] = useState(false);
  const [mind, setMind] = useState<string>();
  const replay = useReplay(game, {
    turn: justWatched ? game.turn : (linked ?? 0),
    playing:
      !justWatched &&
      linked === undefined &&
      !matchMedia("(prefers-reduced-motion: reduce)").matches,
    speed,
    reveal,
  });
  const { turn, playing } = replay;
  const timeline = useLoad(
    (signal) => api<Schema<"Timeline">>(`/api/games/${game.gameId}/timeline`, { signal }),
    [game.gameId],
  );

  // The address follows a paused replay, a moment later: browsers ration changes to it.
  const link = useRef(setQuery);
  link.current = setQuery;
  useEffect(() => {
    const timer = setTimeout(() => link.current({ turn: playing ? undefined : turn }), 300);
    return () => clearTimeout(timer);
  }, [turn, playing]);

  const { showing, rows } = replay.showing ? replay : (justWatched ?? replay);
  if (!showing)
    return replay.error ? (
      <ErrorState error={replay.error} retry={replay.retry} />
    ) : (
      <Loading label="Winding the replay…" />
    );
  const { view } = showing.step;
  const playFrom = (from: number): void => {
    replay.setPlaying(true);
    replay.seek(from);
  };
  const stopAt = (at: number): void => {
    replay.setPlaying(false);
    replay.seek(at);
  };
  const monsters = <Monsters view={view} chosen={mind} onChoose={setMind} />;
  return (
    <Stage
      head={
        <GameHead
          game={game}
          state={
            <Badge tone={game.ending === "victory" ? "accent" : undefined}>
              {describeResult(game)}
            </Badge>
          }
        >
          <ReplayActions game={game} turn={turn} onOpen={() => replay.setPlaying(false)} />
        </GameHead>
      }
      board={
        asText ? (
          <ModelScene gameId={game.gameId} call={rows[0]?.call} turn={view.turn} />
        ) : (
          <Board view={view} pauseMs={replay.pauseMs} mind={mind}>
            {view.turn === game.turn && !view.minds && !view.trial && (
              <Banner result={game}>
                {game.turn > 0 && <button onClick={() => playFrom(0)}>Watch again</button>}
                {game.turn > LEAD_UP_TURNS && (
                  <button onClick={() => playFrom(game.turn - LEAD_UP_TURNS)}>
                    See how it ended
                  </button>
                )}
              </Banner>
            )}
          </Board>
        )
      }
      controls={
        <>
          {Boolean(replay.error) && (
            <Notice tone="bad">
              That turn could not be fetched.{" "}
              <button class="compact" onClick={replay.retry}>
                Try again
              </button>
            </Notice>
          )}
          <Scrubber
            plain={Boolean(view.trial)}
            timeline={timeline.data}
            turns={game.turn}
            turn={turn}
            onSeek={replay.seek}
          />
          <Transport
            replay={replay}
            turns={game.turn}
            moments={timeline.data?.moments ?? []}
            speed={speed}
            onSpeed={setSpeed}
            reveal={reveal}
            onReveal={setReveal}
            asText={asText}
            onAsText={setAsText}
          />
        </>
      }
      hero={
        view.trial ? (
          <TrialPanels view={view} trial={view.trial} />
        ) : (
          <>
            {view.minds && monsters}
            <Hero view={view} />
            {!view.minds && monsters}
          </>
        )
      }
      story={
        <>
          <Decisions game={game} rows={rows} turn={view.turn} onSeek={stopAt} />
          <Log showing={showing} spoken={!playing} />
        </>
      }
    />
  );
}
