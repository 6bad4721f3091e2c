import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useState } from "preact/hooks";
import { messageOf } from "../../api/client";
import type { Game } from "../../game/step";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Surfaces";
import { forkGame, isInAGame } from "../play/player";

interface Props {
  game: Game;
  turn: number;
  label: string;
  class: string;
  onPress: () => void;
}

/** A button that starts a person's own game from a turn of a finished one. */
export function PlayFrom({ game, turn, label, class: look, onPress }: Props): VNode {
  const { route } = useLocation();
  const [asking, setAsking] = useState(false);
  const [forking, setForking] = useState(false);
  const [error, setError] = useState<unknown>();

  function fork(): void {
    setAsking(false);
    setForking(true);
    // The last turn of a game is no place to begin, so the arena picks the one before.
    forkGame(game, turn < game.turn ? turn : undefined)
      .then(() => route("/play"), setError)
      .finally(() => setForking(false));
  }

  function press(): void {
    onPress();
    if (isInAGame()) setAsking(true);
    else fork();
  }

  return (
    <>
      <button class={look} disabled={forking} onClick={press}>
        {label}
      </button>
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
      {Boolean(error) && (
        <Dialog title="The game could not begin" onClose={() => setError(undefined)}>
          <Notice tone="bad">{messageOf(error)}</Notice>
        </Dialog>
      )}
    </>
  );
}
