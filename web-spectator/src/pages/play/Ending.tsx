/** The ways on from a game that has ended. */
import type { VNode } from "preact";
import { api } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import type { Game } from "../../game/step";
import type { View } from "../../game/view";
import { Banner } from "../../panels/Banner";
import { plural } from "../../ui/format";
import { Empty, Loaded } from "../../ui/States";
import { Notice } from "../../ui/Surfaces";
import { nextLevel, type OpenGame, rewindGame, startGame } from "./player";
import { hasStatus } from "./refusals";
import { useStarter } from "./Starter";
import type { Table } from "./Table";

const LOOK_AGAIN_MS = 15_000;

/** So that Enter goes on through a collection. */
const focus = (button: HTMLElement | null): void => button?.focus({ preventScroll: true });

/** It takes the place of the controls, and leaves the board in view. */
export function Ending(props: { table: Table; view: View; onLeave: () => void }): VNode | null {
  const { table, view, onLeave } = props;
  const { busy, start, refusal } = useStarter();
  const { outcome, causeOfDeath, score, turn, floor } = view;
  if (outcome.status === "in_progress") return null;
  const { game } = table;
  const { wishes } = game;
  const ending = outcome.status === "completed" ? outcome.result : outcome.reason;
  const result = { ending, causeOfDeath, score, turn, floor: floor.number };
  if (game.contest) {
    return (
      <Banner result={result}>
        <a class="button primary" href={`/contests/${game.contest}`}>
          Back to the contest
        </a>
      </Banner>
    );
  }
  const paused = ending === "timeout" && !table.capped;
  const next = nextLevel(game);
  const goesOn = next && ending === "victory";

  /** What was chosen is played again. A dungeon that was dealt is followed by a new one. */
  function playAgain(): void {
    if (wishes && wishes.seed === undefined && wishes.level === undefined)
      start(() => startGame(wishes));
    else if (game.practice) table.rewind("restart");
    else onLeave();
  }

  return (
    <>
      <Banner result={result}>
        {paused && (
          <button
            class="primary"
            disabled={busy}
            onClick={() => start(() => rewindGame(game, undefined))}
          >
            {game.practice ? "Carry on" : "Carry on, unranked"}
          </button>
        )}
        {next && (
          <button
            ref={goesOn ? focus : undefined}
            class={goesOn ? "primary" : undefined}
            disabled={busy}
            onClick={() => start(() => startGame(next, game.series))}
          >
            Next level
          </button>
        )}
        <button
          class={paused || goesOn ? undefined : "primary"}
          disabled={busy}
          onClick={playAgain}
        >
          Play again
        </button>
        <a class="button" href={`/spectate/${game.gameId}?review=1`}>
          Review
        </a>
        <a class="button" href={`/spectate/${game.gameId}`}>
          Replay
        </a>
        <button onClick={onLeave}>New game</button>
      </Banner>
      {refusal || (table.note && <Notice tone="warn">{table.note}</Notice>)}
    </>
  );
}

/** A game whose key has expired. Anyone may fork it once it has ended, and so may its player. */
export function WelcomeBack({ game, onLeave }: { game: OpenGame; onLeave: () => void }): VNode {
  const { busy, start, refusal } = useStarter();
  const load = useLoad(
    (signal) =>
      api<Game>(`/api/games/${game.gameId}`, { signal }).catch((error: unknown) => {
        // A contest's game is sealed.
        if (hasStatus(error, 403, 404)) return null;
        throw error;
      }),
    [game.gameId],
    LOOK_AGAIN_MS,
  );
  const goOn = (turn?: number): void => start(() => rewindGame(game, turn));
  return (
    <Loaded load={load}>
      {(found) => {
        const waits = found?.ending === "timeout" && !game.capped;
        const running = found?.status === "in_progress";
        return (
          <Empty title={waits || running ? "Welcome back" : "Your last game is over"}>
            <div class="stack welcome-back">
              {found && (
                <p>
                  {found.title}: floor {found.floor}, {plural(found.turn, "turn")}.
                  {running && " You can carry on once it has been left alone for a while longer."}
                </p>
              )}
              <div class="row">
                {waits && (
                  <button class="primary" disabled={busy} onClick={() => goOn()}>
                    Carry on
                  </button>
                )}
                {found?.ending && !waits && game.practice && (
                  <button disabled={busy} onClick={() => goOn(0)}>
                    Play again
                  </button>
                )}
                <button onClick={onLeave}>New game</button>
                {found && <a href={`/spectate/${game.gameId}`}>Watch its replay</a>}
              </div>
              {refusal}
            </div>
          </Empty>
        );
      }}
    </Loaded>
  );
}
