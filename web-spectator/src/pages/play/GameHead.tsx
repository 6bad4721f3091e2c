import type { VNode } from "preact";
import { withQuery } from "../../api/client";
import { TRACKS } from "../../game/tracks";
import type { View } from "../../game/view";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { EDITOR, openDraft } from "./editor/drafts";
import { nextLevel, type OpenGame, startGame } from "./player";
import { useStarter } from "./Starter";
import type { Table } from "./Table";
import type { Controls } from "./useControls";

interface Props {
  table: Table;
  view: View;
  controls: Controls;
  lesson: string | undefined;
}

/** The game's name, and what can be done with it as a whole. A small screen has that in a menu. */
export function GameHead(props: Props): VNode {
  const { table, view, controls, lesson } = props;
  const { game } = table;
  const atTheStart = view.turn === 0 && !table.over;
  const about = (
    <p class="about">
      Playing as {game.agent}
      {game.track &&
        game.track !== "guided" &&
        ` on the ${game.track} track: ${TRACKS[game.track]}`}
    </p>
  );
  return (
    <>
      <h1>{view.title || "Your game"}</h1>
      {about}
      {game.practice && (
        <div class="row">
          <button disabled={view.turn === 0} onClick={() => controls.run("undo")}>
            Undo
          </button>
          <button disabled={atTheStart} onClick={() => controls.run("restart")}>
            Restart
          </button>
        </div>
      )}
      <div class="row unfolded">
        <Ways {...props} />
      </div>
      <button class="menu" onClick={() => controls.show("menu")}>
        Menu
      </button>
      {controls.mode.is === "menu" && (
        <Dialog title="Your game" onClose={controls.cancel}>
          <b>{view.title}</b>
          {lesson && <p>{lesson}</p>}
          {about}
          <div class="row">
            <Ways {...props} />
            <a class="button" href="/">
              Front page
            </a>
          </div>
        </Dialog>
      )}
    </>
  );
}

function Ways({ table, controls }: Props): VNode {
  const { busy, start, refusal } = useStarter();
  const { game, over } = table;
  const { seed, ruleset, level } = game.wishes ?? {};
  const next = nextLevel(game);
  return (
    <>
      {next && !over && (
        <button disabled={busy} onClick={() => start(() => startGame(next, game.series))}>
          Skip level
        </button>
      )}
      <EditLink game={game} />
      {seed && !level && (
        <a class="button" href={withQuery("/race", { seed, ruleset })}>
          Watch the race
        </a>
      )}
      <CopyButton text={`${location.origin}/spectate/${game.gameId}`} label="Copy link to watch" />
      {!over && (
        <button class="danger" onClick={() => controls.show("quitting")}>
          Give up
        </button>
      )}
      {refusal}
    </>
  );
}

function EditLink({ game: { wishes, series } }: { game: OpenGame }): VNode | null {
  if (wishes?.level === undefined || !wishes.level.includes("#") || Array.isArray(series))
    return null;
  const { level, levelIndex, ruleset } = wishes;
  return (
    <a class="button" href={EDITOR} onClick={() => openDraft({ level, levelIndex, ruleset })}>
      Edit level
    </a>
  );
}
