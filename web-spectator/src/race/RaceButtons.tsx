import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { PAR, raceLink } from "./links";
import { RivalPicker } from "./RivalPicker";

/** The ways from a finished game into a race. */
export function RaceButtons({ gameId }: { gameId: string }): VNode {
  const [choosing, setChoosing] = useState(false);
  return (
    <>
      <a class="button" href={raceLink([gameId, PAR])}>
        Race against par
      </a>
      <button onClick={() => setChoosing(true)}>Race others</button>
      {choosing && (
        <RivalPicker gameId={gameId} chosen={[gameId]} onClose={() => setChoosing(false)} />
      )}
    </>
  );
}
