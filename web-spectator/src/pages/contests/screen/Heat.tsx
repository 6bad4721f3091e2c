import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { cssColour } from "../../../game/view";
import { seatColour } from "../../../race/racers";
import { RaceShow } from "../../../race/RaceShow";
import { useDelay } from "../../../ui/useDelay";
import { Sigil } from "../Sigil";
import type { Racer } from "./script";

interface Props {
  title: string;
  racers: Racer[];
  paused: boolean;
  onEnd?: () => void;
}

const LINE_UP_MS = 3500;
const RACE_SECONDS = 30;

/** One dungeon's race, after a card that presents the racers. */
export function Heat({ title, racers, paused, onEnd }: Props): VNode {
  const [presented, setPresented] = useState(false);
  useDelay(paused ? undefined : LINE_UP_MS, () => setPresented(true));
  if (presented) {
    return (
      <div class="heat">
        <RaceShow racers={racers} seconds={RACE_SECONDS} paused={paused} onEnd={onEnd} />
      </div>
    );
  }
  return (
    <div class="title-card">
      <h2>{title}</h2>
      <ul class="line-up">
        {racers.map(({ id, name }, index) => (
          <li key={id} style={{ "--index": index, "--seat": cssColour(seatColour(index)) }}>
            <Sigil of={id} />
            <bdi>{name}</bdi>
          </li>
        ))}
      </ul>
    </div>
  );
}
