import "./own-game.css";
import type { VNode } from "preact";
import { useEffect, useMemo, useReducer, useState } from "preact/hooks";
import { Board } from "../../board/Board";
import type { Showing } from "../../game/step";
import { Hero } from "../../panels/Hero";
import { Log } from "../../panels/Log";
import { Monsters } from "../../panels/Monsters";
import { Stage } from "../../panels/Stage";
import { TrialPanels } from "../../panels/TrialPanels";
import { Dialog } from "../../ui/Dialog";
import { useTitle } from "../../ui/Page";
import { ErrorState, Loading } from "../../ui/States";
import { useStored } from "../../ui/storage";
import { ActionBar } from "./ActionBar";
import { tilesOf } from "./aiming";
import { ChoicesDialog } from "./ChoicesDialog";
import { Ending, WelcomeBack } from "./Ending";
import { GameHead } from "./GameHead";
import { Help } from "./Help";
import type { Bindings } from "./keymap";
import { PackDialog } from "./PackDialog";
import { amend, type OpenGame } from "./player";
import { hasStatus, inPlayersWords } from "./refusals";
import { useLesson } from "./useLesson";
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
    const onReturn = (): void => void (document.hidden || table.catchUp());
    document.addEventListener("visibilitychange", onReturn);
    return () => {
      document.removeEventListener("visibilitychange", onReturn);
      table.close();
    };
  }, [table]);
  useEffect(() => {
    if (game.gameId !== table.game.gameId) table.catchUp(game);
  }, [table, game]);
  const { over, capped, shownId } = table;
  useEffect(() => {
    if (over && shownId) amend(shownId, { over, capped });
  }, [shownId, over, capped]);
  useTitle("Your game");
  if (hasStatus(table.error, 401, 403, 404)) return <WelcomeBack game={game} onLeave={onLeave} />;
  if (table.error)
    return <ErrorState error={inPlayersWords(table.error)} retry={() => void table.open()} />;
  if (!table.showing) return <Loading label="Lighting the torches…" />;
  return <Playing onLeave={onLeave} table={table} showing={table.showing} />;
}

function Playing(props: { table: Table; showing: Showing; onLeave: () => void }): VNode {
  const { table, showing, onLeave } = props;
  const { view } = showing.step;
  const [bindings = {}, setBindings] = useStored<Bindings>("keys");
  const controls = useControls(table, view, bindings);
  const { mode, cancel } = controls;
  const lesson = useLesson(table.game);
  const aim = useMemo(
    () => (mode.is === "aiming" ? tilesOf(view.player, mode.aim) : undefined),
    [mode, view],
  );
  return (
    <div class="own-game fills-window">
      <Stage
        head={<GameHead table={table} view={view} controls={controls} lesson={lesson} />}
        board={
          <Board
            view={view}
            pauseMs={table.pauseMs}
            onTap={controls.tap}
            aim={aim}
            cursor={mode.is === "looking" ? mode.at : aim?.at(-1)}
          />
        }
        controls={
          <div class="own-controls">
            {table.over ? (
              <Ending table={table} view={view} onLeave={onLeave} />
            ) : (
              <ActionBar
                table={table}
                view={view}
                controls={controls}
                bindings={bindings}
                lesson={lesson}
              />
            )}
          </div>
        }
        hero={view.trial ? <TrialPanels view={view} trial={view.trial} /> : <Hero view={view} />}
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
          onClose={cancel}
        />
      )}
      {mode.is === "choices" && <ChoicesDialog table={table} turn={view.turn} onClose={cancel} />}
      {mode.is === "help" && <Help bindings={bindings} onChange={setBindings} onClose={cancel} />}
      {mode.is === "restarting" && (
        <Dialog title="Begin again?" onClose={cancel}>
          <p>You go back to turn 0 of the same dungeon, and this cannot be undone.</p>
          <div class="row">
            <button class="danger" onClick={() => controls.run("restart")}>
              Yes, restart
            </button>
          </div>
        </Dialog>
      )}
      {mode.is === "quitting" && !table.over && (
        <Dialog title="Give up this game?" onClose={cancel}>
          <p>
            It ends with the score that you have.{" "}
            {table.game.contest
              ? "A contest's dungeon has no second try."
              : "To pause instead, just close the tab."}
            {!table.game.practice &&
              !table.game.contest &&
              " After a long pause you can carry on, but not for a rank."}
          </p>
          <div class="row">
            <button class="danger" onClick={() => void table.giveUp().then(cancel)}>
              Yes, give up
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
