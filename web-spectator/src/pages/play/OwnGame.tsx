import type { VNode } from "preact";
import { useEffect, useMemo, useReducer, useState } from "preact/hooks";
import { ApiError, messageOf } from "../../api/client";
import { Board } from "../../board/Board";
import type { Showing } from "../../game/step";
import { TRACKS } from "../../game/tracks";
import type { View } from "../../game/view";
import { Banner, type Result } from "../../panels/Banner";
import { Hero } from "../../panels/Hero";
import { Monsters } from "../../panels/Monsters";
import { Stage } from "../../panels/Stage";
import { Log } from "../../panels/Log";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { useTitle } from "../../ui/Page";
import { Empty, ErrorState, Loading } from "../../ui/States";
import { store, stored, useStored } from "../../ui/storage";
import { Notice } from "../../ui/Surfaces";
import { ActionBar } from "./ActionBar";
import { tilesOf } from "./aiming";
import { Help } from "./Help";
import type { Bindings } from "./keymap";
import { PackDialog } from "./PackDialog";
import { forkGame, OPEN_GAME, type OpenGame } from "./player";
import { Table } from "./Table";
import { useControls } from "./useControls";

interface Props {
  game: OpenGame;
  onLeave: () => void;
}

export function OwnGame({ game, onLeave }: Props): VNode {
  const [, redraw] = useReducer<number, undefined>((draws) => draws + 1, 0);
  const [table] = useState(() => new Table(game, () => redraw(undefined)));
  useEffect(() => {
    scrollTo(0, 0);
    void table.open();
  }, [table]);
  const { over } = table;
  useEffect(() => {
    // Another tab may have begun a new game since.
    if (over && !game.over && stored<OpenGame>(OPEN_GAME)?.gameId === game.gameId)
      store(OPEN_GAME, { ...game, over });
  }, [over, game]);
  useTitle("Your game");
  if (table.error instanceof ApiError && [401, 403, 404].includes(table.error.status)) {
    return (
      <Empty title="Your last game can no longer be played">
        <div class="row">
          <button class="primary" onClick={onLeave}>
            New game
          </button>
          <a href={`/spectate/${game.gameId}`}>Watch its replay</a>
        </div>
      </Empty>
    );
  }
  if (table.error) return <ErrorState error={table.error} retry={() => void table.open()} />;
  if (!table.showing) return <Loading label="Lighting the torches…" />;
  return <Playing game={game} onLeave={onLeave} table={table} showing={table.showing} />;
}

function Playing({
  game,
  onLeave,
  table,
  showing,
}: Props & { table: Table; showing: Showing }): VNode {
  const { view } = showing.step;
  const [bindings = {}, setBindings] = useStored<Bindings>("keys");
  const [quitting, setQuitting] = useState(false);
  const controls = useControls(table, view, bindings);
  const { mode } = controls;
  const aim = useMemo(
    () => (mode.is === "aiming" ? tilesOf(view.player, mode.aim) : undefined),
    [mode, view],
  );
  const result = resultOf(view);
  return (
    <>
      <Stage
        head={
          <>
            <h1>{view.title || "Your game"}</h1>
            <p class="about">
              Playing as {game.agent}
              {game.track &&
                game.track !== "guided" &&
                ` on the ${game.track} track: ${TRACKS[game.track]}`}
            </p>
            <div class="row">
              <CopyButton
                text={`${location.origin}/spectate/${game.gameId}`}
                label="Copy link to watch"
              />
              {result ? (
                <button onClick={onLeave}>New game</button>
              ) : (
                <button class="danger" onClick={() => setQuitting(true)}>
                  Give up
                </button>
              )}
            </div>
          </>
        }
        board={
          <Board
            view={view}
            pauseMs={table.pauseMs}
            onTap={controls.tap}
            aim={aim}
            cursor={mode.is === "looking" ? mode.at : aim?.at(-1)}
          >
            {result && <Ending game={game} result={result} onLeave={onLeave} />}
          </Board>
        }
        controls={
          !result && (
            <ActionBar view={view} controls={controls} bindings={bindings} note={table.note} />
          )
        }
        hero={<Hero view={view} />}
        story={
          <>
            <Log showing={showing} spoken />
            <Monsters view={view} />
          </>
        }
      />
      {mode.is === "pack" && (
        <PackDialog
          view={view}
          onAction={(action) => table.send({ actions: [action] })}
          onClose={controls.cancel}
        />
      )}
      {mode.is === "help" && (
        <Help bindings={bindings} onChange={setBindings} onClose={controls.cancel} />
      )}
      {quitting && !result && (
        <Dialog title="Give up this game?" onClose={() => setQuitting(false)}>
          <p>It ends with the score that you have. To pause instead, just close the tab.</p>
          <div class="row">
            <button
              class="danger"
              onClick={() => void table.giveUp().then(() => setQuitting(false))}
            >
              Yes, give up
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

function Ending({ game, result, onLeave }: Props & { result: Result }): VNode {
  const [error, setError] = useState<unknown>();
  return (
    <Banner result={result}>
      {result.ending === "timeout" && (
        <button class="primary" onClick={() => void forkGame(game, undefined).catch(setError)}>
          Carry on, unranked
        </button>
      )}
      <button class={result.ending === "timeout" ? undefined : "primary"} onClick={onLeave}>
        Play again
      </button>
      <a class="button" href={`/spectate/${game.gameId}`}>
        Watch the replay
      </a>
      {Boolean(error) && <Notice tone="bad">{messageOf(error)}</Notice>}
    </Banner>
  );
}

function resultOf({ outcome, causeOfDeath, score, turn, floor }: View): Result | undefined {
  if (outcome.status === "in_progress") return undefined;
  const ending = outcome.status === "completed" ? outcome.result : outcome.reason;
  return { ending, causeOfDeath, score, turn, floor: floor.number };
}
