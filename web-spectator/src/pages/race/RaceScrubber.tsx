import type { VNode } from "preact";
import { cssColour } from "../../game/view";
import { axisOf } from "../../race/axis";
import type { Line } from "../../race/lines";
import type { Racer } from "../../race/racers";
import { count } from "../../ui/format";

interface Props {
  racers: Racer[];
  lines: Line[];
  turn: number;
  end: number;
  onSeek: (turn: number) => void;
}

/** The one slider of all boards. Each line of commentary marks it, in colour once it has been told. */
export function RaceScrubber({ racers, lines, turn, end, onSeek }: Props): VNode {
  const axis = axisOf(racers, end);
  const share = (of: number): string => `${(100 * axis.positionOf(of)) / axis.length}%`;
  return (
    <div class="race-scrubber">
      <div class="race-played" style={{ width: share(turn) }} />
      {lines.map(({ turn: at, racers: [racer] }, i) => (
        <i
          key={i}
          style={{ left: share(at), color: racer && at <= turn ? cssColour(racer.colour) : "" }}
        />
      ))}
      <input
        type="range"
        class="unseen-slider"
        aria-label="Turn"
        aria-valuetext={`Turn ${count(turn)} of ${count(end)}`}
        min={0}
        max={axis.length}
        value={axis.positionOf(turn)}
        onInput={(event) => onSeek(axis.turnAt(event.currentTarget.valueAsNumber))}
      />
    </div>
  );
}
