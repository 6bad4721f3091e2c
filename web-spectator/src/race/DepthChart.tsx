import type { VNode } from "preact";
import { cssColour } from "../game/view";
import { count } from "../ui/format";
import type { Axis } from "./axis";
import type { Racer } from "./racers";
import { range } from "./schedule";
import type { Standing } from "./standings";

const ENDINGS = { victory: "★", death: "†", timeout: "■", disconnected: "■" };
const FEWEST_FLOORS = 3;
const FEWEST_TURNS = 100;
const MOST_LABELS = 6;
/** The share of a floor's band over which its racers' lines are spread. */
const LANES = 0.7;

interface Props {
  standings: Standing[];
  floors: number;
  axis: Axis;
  turn: number;
}

/** Each racer's deepest floor over time. It grows with the race, and so tells nothing of its end. */
export function DepthChart({ standings, floors, axis, turn }: Props): VNode {
  const deepest = Math.max(...standings.map(({ floor }) => floor));
  const shown = Math.min(floors, Math.max(FEWEST_FLOORS, deepest));
  const width = Math.max(FEWEST_TURNS, axis.positionOf(turn));
  const x = (at: number): number => (100 * axis.positionOf(at)) / width;
  const y = (floor: number, seat: number): number =>
    (100 * (floor - 0.5 + LANES * ((seat + 0.5) / standings.length - 0.5))) / shown;
  const last = (racer: Racer): number => Math.min(turn, racer.turn);
  const labelled = (floor: number): boolean =>
    (shown - floor) % Math.ceil(shown / MOST_LABELS) === 0;
  const summary = standings.map(({ racer, floor }) => `${racer.name} floor ${floor}`).join(", ");
  return (
    <div class="depth-chart" role="img" aria-label={`Depth by turn ${count(turn)}: ${summary}`}>
      <div class="depth-plot">
        {range(1, shown + 1).map((floor) => (
          <div key={floor} class="depth-floor">
            <span>{labelled(floor) && `Floor ${floor}`}</span>
          </div>
        ))}
        {axis.tail !== undefined && turn > axis.tail && (
          <div class="depth-tail" style={{ left: `${x(axis.tail)}%` }} />
        )}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {standings.map(({ racer }, seat) => (
            <path
              key={racer.key}
              stroke={cssColour(racer.colour)}
              d={`M0,${y(1, seat)}${racer.progress
                .filter((step) => step.turn <= turn)
                .map((step) => `H${x(step.turn)}V${y(step.floor, seat)}`)
                .join("")}H${x(last(racer))}`}
            />
          ))}
        </svg>
        {standings.map(({ racer, floor, out }, seat) => (
          <i
            key={racer.key}
            class="depth-head"
            data-ending={out && racer.ending ? ENDINGS[racer.ending] : undefined}
            style={{
              left: `${x(last(racer))}%`,
              top: `${y(floor, seat)}%`,
              "--racer": cssColour(racer.colour),
            }}
          />
        ))}
      </div>
    </div>
  );
}
