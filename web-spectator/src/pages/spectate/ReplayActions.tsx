import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Game } from "../../game/step";
import { RaceButtons } from "../../race/RaceButtons";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { trialLink } from "../trials/choice";
import { SolutionDialog } from "../trials/SolutionDialog";
import { Downloads } from "./Downloads";
import { PlayFrom } from "./PlayFrom";

const CLIP_TURNS = 100;

interface Props {
  game: Game;
  turn: number;
  /** Pauses the replay, so that a dialog is about the turn at which it was opened. */
  onOpen: () => void;
}

/** Ways to take a moment elsewhere: a link, a file, or a game of one's own. */
export function ReplayActions({ game, turn, onOpen }: Props): VNode {
  const [sharing, setSharing] = useState(false);
  const [solving, setSolving] = useState(false);
  const base = `/api/games/${game.gameId}`;
  const file = `undercroft-${game.gameId.slice(0, 8)}`;
  const link = `${location.origin}/spectate/${game.gameId}?turn=${turn}`;
  const open = (show: (shown: boolean) => void) => (): void => {
    onOpen();
    show(true);
  };

  return (
    <>
      <button onClick={open(setSharing)}>Share or save</button>
      <RaceButtons gameId={game.gameId} />
      {game.trial ? (
        <>
          <button onClick={open(setSolving)}>Solution</button>
          <a class="button primary" href={trialLink({ ...game.trial, seed: game.seed })}>
            Try it yourself
          </a>
        </>
      ) : (
        <PlayFrom game={game} turn={turn} label="Play from here" class="primary" onPress={onOpen} />
      )}
      {solving && <SolutionDialog gameId={game.gameId} onClose={() => setSolving(false)} />}
      {sharing && (
        <Dialog title="Share or save" onClose={() => setSharing(false)}>
          <div class="row">
            <code class="share-link">{link}</code>
            <CopyButton text={link} label="Copy link" />
          </div>
          <Downloads
            files={[
              { label: "Replay file", href: `${base}/replay`, name: `${file}.json` },
              { label: "GIF of the game", href: `${base}/replay.gif`, name: `${file}.gif` },
              {
                label: "GIF up to here",
                href: `${base}/replay.gif?from=${Math.max(0, turn - CLIP_TURNS)}&to=${turn}`,
                name: `${file}-${turn}.gif`,
              },
              {
                label: "Picture",
                href: `${base}/picture.png?turn=${turn}`,
                name: `${file}-${turn}.png`,
              },
            ]}
          />
          <p class="muted small">
            <code>undercroft verify {file}.json</code> plays the file again and checks its result.
            The seed was <code class="share-link">{game.seed}</code>.
          </p>
        </Dialog>
      )}
    </>
  );
}
