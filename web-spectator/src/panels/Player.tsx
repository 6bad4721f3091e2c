import "./player.css";
import type { VNode } from "preact";
import { Hud } from "../board/Hud";
import { PlainBoard } from "../board/PlainBoard";
import { describeScene } from "../game/describe";
import type { Playing } from "../game/solution";
import type { View } from "../game/view";

/** A small board with its own controls, so that two can stand on one page. */
export function Player(props: { view: View | undefined; turns: number; controls: Playing }): VNode {
  const { view, turns, controls } = props;
  const { turn } = controls;
  return (
    <>
      <PlainBoard view={view} pauseMs={controls.pauseMs}>
        {view && <Hud view={view} />}
      </PlainBoard>
      {view && <p class="visually-hidden">{describeScene(view)}</p>}
      <PlayerControls turns={turns} controls={controls} />
      <p class="small player-messages">
        <span class="muted">
          Turn {turn} of {turns}.
        </span>{" "}
        {view?.log.map(({ text }) => text).join(" ")}
      </p>
    </>
  );
}

export function PlayerControls({ turns, controls }: { turns: number; controls: Playing }): VNode {
  const { turn, playing } = controls;
  const stopAt = (to: number): void => {
    controls.setPlaying(false);
    controls.seek(to);
  };
  return (
    <div class="player-controls">
      <button class="primary" disabled={turns === 0} onClick={() => controls.setPlaying(!playing)}>
        {playing ? "Pause" : "Play"}
      </button>
      <button aria-label="Step back" onClick={() => stopAt(turn - 1)}>
        ‹
      </button>
      <button aria-label="Step forward" onClick={() => stopAt(turn + 1)}>
        ›
      </button>
      <input
        type="range"
        aria-label="Turn"
        min={0}
        max={turns}
        value={turn}
        onInput={(event) => stopAt(Number(event.currentTarget.value))}
      />
    </div>
  );
}
