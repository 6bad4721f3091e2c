import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Board } from "../../board/Board";
import { describeResult } from "../../game/describe";
import { rowsOf } from "../../game/rows";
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
import { useLinkedTurn, useTurnInAddress } from "../../ui/useTurnInAddress";
import { LineControls, useBetterLine } from "./BetterLine";
import { DangerGraph } from "./DangerGraph";
import { GameHead } from "./GameHead";
import type { Watched } from "./LiveGame";
import { ModelScene } from "./ModelScene";
import { ReplayActions } from "./ReplayActions";
import { ReviewPanel, scrollToReview } from "./ReviewPanel";
import { Scrubber } from "./Scrubber";
import { Transport } from "./Transport";
import { type Mistake, useReview, worstOf } from "./useReview";

const LEAD_UP_TURNS = 20;

/** `justWatched` is the last turn of a game that ended before the viewer's eyes. */
export function ReplayedGame({ game, justWatched }: { game: Game; justWatched?: Watched }): VNode {
  const [query, setQuery] = useQuery();
  const linked = useLinkedTurn();
  const reviewOpen = Boolean(query.review);
  const [speed, setSpeed] = useState(1);
  const [reveal, setReveal] = useState(false);
  const [asText, setAsText] = useState(false);
  const [mind, setMind] = useState<string>();
  const replay = useReplay(game, {
    turn: justWatched ? game.turn : (linked ?? (reviewOpen ? game.turn : 0)),
    playing:
      !justWatched &&
      !reviewOpen &&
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

  const reviewing = useReview(game.gameId, reviewOpen);
  const { review } = reviewing;
  const [instead, setInstead] = useState<{ mistake: Mistake }>();
  const line = useBetterLine(game.gameId, instead, reveal);

  // A link to the review opens at the worst mistake, unless the viewer has moved on meanwhile.
  const seekingWorst = useRef(reviewOpen && linked === undefined);
  useEffect(() => {
    if (turn !== game.turn) seekingWorst.current = false;
    const worst = review && worstOf(review);
    if (seekingWorst.current && worst) replay.seek(worst.turn);
  });

  useTurnInAddress(playing ? undefined : turn);

  const played = replay.showing ? replay : (justWatched ?? replay);
  const showing = line.showing ?? played.showing;
  const rows = line.showing ? rowsOf(line.showing.journal, [], false) : played.rows;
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
    setInstead(undefined);
    replay.setPlaying(false);
    replay.seek(at);
  };
  // On a phone the review lies below the board.
  const showAt = (at: number): void => {
    stopAt(at);
    document.querySelector(".stage-main")?.scrollIntoView({ block: "nearest" });
  };
  const openReview = (): void => (reviewOpen ? scrollToReview() : setQuery({ review: 1 }));
  const closeReview = (): void => setQuery({ review: undefined });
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
          <button aria-pressed={reviewOpen} onClick={reviewOpen ? closeReview : openReview}>
            Review
          </button>
          <ReplayActions game={game} turn={turn} onOpen={() => stopAt(turn)} />
        </GameHead>
      }
      board={
        asText && !instead ? (
          <ModelScene gameId={game.gameId} call={rows[0]?.call} turn={view.turn} />
        ) : (
          <Board view={view} pauseMs={(instead ? line.controls : replay).pauseMs} mind={mind}>
            {view.turn === game.turn && !instead && !view.minds && !view.trial && (
              <Banner result={game}>
                {game.turn > 0 && <button onClick={() => playFrom(0)}>Watch again</button>}
                {game.turn > LEAD_UP_TURNS && (
                  <button onClick={() => playFrom(game.turn - LEAD_UP_TURNS)}>
                    See how it ended
                  </button>
                )}
                {game.ending === "death" && !reviewOpen && (
                  <button onClick={openReview}>Why?</button>
                )}
              </Banner>
            )}
          </Board>
        )
      }
      controls={
        instead ? (
          <LineControls line={line} from={instead.mistake.turn} onLeave={() => stopAt(turn)} />
        ) : (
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
            {review && (
              <DangerGraph
                review={review}
                game={game}
                turn={turn}
                onMistake={(at) => {
                  stopAt(at);
                  openReview();
                }}
              />
            )}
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
        )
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
          {reviewOpen && (
            <ReviewPanel
              game={game}
              reviewing={reviewing}
              turn={turn}
              onSeek={showAt}
              onLine={(mistake) => {
                showAt(mistake.turn);
                setInstead({ mistake });
              }}
              onClose={closeReview}
            />
          )}
          <Decisions game={game} rows={rows} turn={view.turn} onSeek={stopAt} />
          <Log showing={showing} spoken={!playing} />
        </>
      }
    />
  );
}
