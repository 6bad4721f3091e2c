import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useState } from "preact/hooks";
import { messageOf } from "../../api/client";
import type { Game } from "../../game/step";
import { RaceButtons } from "../../race/RaceButtons";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Surfaces";
import { forkGame, isInAGame } from "../play/player";
import { trialLink } from "../trials/choice";
import { SolutionDialog } from "../trials/SolutionDialog";

const CLIP_TURNS = 100;

/** Ways to take a moment elsewhere: a link, a file, or a game of one's own. */
export function ReplayActions({ game, turn }: { game: Game; turn: number }): VNode {
  const { route } = useLocation();
  const [sharing, setSharing] = useState(false);
  const [solving, setSolving] = useState(false);
  const [asking, setAsking] = useState(false);
  const [forking, setForking] = useState(false);
  const [error, setError] = useState<unknown>();
  const base = `/api/games/${game.gameId}`;
  const file = `undercroft-${game.gameId.slice(0, 8)}`;
  const link = `${location.origin}/spectate/${game.gameId}?turn=${turn}`;

  function fork(): void {
    setAsking(false);
    setForking(true);
    // The last turn of a game is no place to begin, so the arena picks the one before.
    forkGame(game, turn < game.turn ? turn : undefined)
      .then(() => route("/play"), setError)
      .finally(() => setForking(false));
  }

  return (
    <>
      <button onClick={() => setSharing(true)}>Share or save</button>
      <RaceButtons gameId={game.gameId} />
      {game.trial ? (
        <>
          <button onClick={() => setSolving(true)}>Solution</button>
          <a class="button primary" href={trialLink({ ...game.trial, seed: game.seed })}>
            Try it yourself
          </a>
        </>
      ) : (
        <button
          class="primary"
          disabled={forking}
          onClick={() => (isInAGame() ? setAsking(true) : fork())}
        >
          Play from here
        </button>
      )}
      {solving && <SolutionDialog gameId={game.gameId} onClose={() => setSolving(false)} />}
      {asking && (
        <Dialog title="Give up your other game?" onClose={() => setAsking(false)}>
          <p>
            This browser plays one game at a time, and <a href="/play">yours</a> has not ended.
          </p>
          <div class="row">
            <button class="danger" onClick={fork}>
              Give it up and play from here
            </button>
          </div>
        </Dialog>
      )}
      {sharing && (
        <Dialog title="Share or save" onClose={() => setSharing(false)}>
          <div class="row">
            <code class="share-link">{link}</code>
            <CopyButton text={link} label="Copy link" />
          </div>
          <div class="row">
            <a class="button" href={`${base}/replay`} download={`${file}.json`}>
              Replay file
            </a>
            <a class="button" href={`${base}/replay.gif`} download={`${file}.gif`}>
              GIF of the game
            </a>
            <a
              class="button"
              href={`${base}/replay.gif?from=${Math.max(0, turn - CLIP_TURNS)}&to=${turn}`}
              download={`${file}-${turn}.gif`}
            >
              GIF up to here
            </a>
            <a
              class="button"
              href={`${base}/picture.png?turn=${turn}`}
              download={`${file}-${turn}.png`}
            >
              Picture
            </a>
          </div>
          <p class="muted small">
            <code>undercroft verify {file}.json</code> plays the file again and checks its result.
            The seed was <code class="share-link">{game.seed}</code>.
          </p>
        </Dialog>
      )}
      {Boolean(error) && (
        <Dialog title="The game could not begin" onClose={() => setError(undefined)}>
          <Notice tone="bad">{messageOf(error)}</Notice>
        </Dialog>
      )}
    </>
  );
}
