import "./race.css";
import type { ComponentChildren, VNode } from "preact";
import type { Schema } from "../api/types";
import { count } from "../ui/format";
import { axisOf } from "./axis";
import { Commentary } from "./Commentary";
import { DepthChart } from "./DepthChart";
import type { Line } from "./lines";
import { RacerBoard } from "./RacerBoard";
import type { Racer } from "./racers";
import { standingsAt } from "./standings";
import type { Scene } from "./useScene";

/** For this many turns a line is news on its racer's board. */
const NEWS_TURNS = 80;

interface Props {
  dungeon: Schema<"RaceDungeon">;
  racers: Racer[];
  lines: Line[];
  scene: Scene | undefined;
  /** The last turn that anybody has played. */
  end: number;
  /** How long the scene will stay. */
  pauseMs: number;
  /** A word beside the turn, such as that a stretch is being skipped. */
  note?: ComponentChildren;
  /** Lets the viewer go to a line's turn, and to each racer's own game. */
  onSeek?: (turn: number) => void;
  /** A row of controls, under everything else. */
  children?: ComponentChildren;
}

/** One moment of a race. It fills its box, and its text grows with it. */
export function RaceStage(props: Props): VNode {
  const { dungeon, racers, lines, scene, end, pauseMs, note, onSeek, children } = props;
  const turn = scene?.turn ?? 0;
  const standings = standingsAt(racers, turn);
  const told = lines.filter((line) => line.turn <= turn);
  const over = scene !== undefined && standings.every(({ out }) => out);
  const rows = racers.length > 4 ? 2 : 1;
  return (
    <div class="race" data-turn={scene?.turn} data-over={over}>
      <div
        class={dungeon.floors > 1 ? "race-layout" : "race-layout one-floor"}
        style={{ "--wide": Math.ceil(racers.length / rows), "--tall": racers.length > 2 ? 2 : 1 }}
      >
        <div class="race-head">
          <span class="race-title">{dungeon.title}</span>
          <span class="race-note">{note}</span>
          <b>Turn {count(turn)}</b>
        </div>
        <ul class="racers">
          {standings.map((standing) => (
            <RacerBoard
              key={standing.racer.key}
              standing={standing}
              racers={racers}
              scene={scene}
              pauseMs={pauseMs}
              placed={standings.some(({ place }) => place > 1)}
              over={over}
              news={told.findLast(
                (line) => line.racers.includes(standing.racer) && turn - line.turn < NEWS_TURNS,
              )}
              linked={onSeek !== undefined}
            />
          ))}
        </ul>
        {dungeon.floors > 1 && (
          <DepthChart
            standings={standings}
            floors={dungeon.floors}
            axis={axisOf(racers, end)}
            turn={turn}
          />
        )}
        <Commentary lines={told} onSeek={onSeek} />
        {children && <div class="race-controls">{children}</div>}
      </div>
    </div>
  );
}
