import type { VNode } from "preact";
import { Notice } from "../../ui/Surfaces";
import { useStored } from "../../ui/storage";
import { OPEN_GAME, type OpenGame, startContestGame } from "../play/player";
import { useStarter } from "../play/Starter";
import type { Summary } from "./contest";

/** A person as the account's entrant, in place of a bot. */
export function ByHand({ contest }: { contest: Summary }): VNode {
  const { busy, start, refusal } = useStarter();
  const [game] = useStored<OpenGame>(OPEN_GAME);
  const running = game && !game.over ? game : undefined;
  if (running?.contest === contest.contestId) {
    return (
      <div class="row">
        <a class="button primary" href="/play">
          Go on with your dungeon
        </a>
      </div>
    );
  }
  return (
    <>
      <div class="row">
        <button
          disabled={busy}
          onClick={() => start(() => startContestGame(contest.contestId, contest.track))}
        >
          Play the next dungeon yourself
        </button>
        <span class="muted small">You are then your account's entrant, in place of a bot.</span>
      </div>
      {running && (
        <Notice tone="warn">
          That gives up <a href="/play">the game that you are playing</a>.
        </Notice>
      )}
      {refusal}
    </>
  );
}
