import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { api, messageOf } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { type Playing, usePlaying } from "../../game/solution";
import { entryOf, type Showing, stepsOf } from "../../game/step";
import { PlayerControls } from "../../panels/Player";
import { count } from "../../ui/format";
import { Notice } from "../../ui/Surfaces";
import { useKeys } from "../../ui/useKeys";
import type { Mistake } from "./useReview";

export interface Line {
  /** Once its frames are here. */
  showing: Showing | undefined;
  turns: number;
  controls: Playing;
  error: unknown;
}

/** Plays a mistake's better line from its start, whenever another object is given. */
export function useBetterLine(
  gameId: string,
  chosen: { mistake: Mistake } | undefined,
  reveal: boolean,
): Line {
  const turn = chosen?.mistake.turn;
  const { data: steps, error } = useLoad(
    async (signal) => {
      if (turn === undefined) return undefined;
      const path = `/api/games/${gameId}/review/line`;
      return stepsOf(await api<Schema<"FramePage">>(path, { query: { turn, reveal }, signal }));
    },
    [gameId, turn, reveal],
  );
  const turns = steps ? steps.length - 1 : 0;
  const controls = usePlaying(turns);
  useEffect(() => {
    controls.seek(0);
    controls.setPlaying(steps !== undefined);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the controls are new on every draw
  }, [chosen, steps]);
  const step = steps?.[controls.turn];
  const journal = steps?.slice(0, controls.turn + 1).map(entryOf) ?? [];
  return { showing: step && { step, journal }, turns, controls, error };
}

/** Stands in for a replay's controls while the board shows what might have been. */
export function LineControls(props: { line: Line; from: number; onLeave: () => void }): VNode {
  const { line, from, onLeave } = props;
  const { controls } = line;
  useKeys(({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (key === "Escape") onLeave();
    else if (key === " ") controls.setPlaying(!controls.playing);
    else if (step) {
      controls.setPlaying(false);
      controls.seek(controls.turn + step);
    } else return false;
    return true;
  });
  return (
    <div class="better-line">
      <div class="row">
        <p>
          <strong>The better line from turn {count(from)}.</strong>{" "}
          <span class="muted">This is one way it could have gone, and it never happened.</span>
        </p>
        <button onClick={onLeave}>Back to the game</button>
      </div>
      {line.error ? (
        <Notice tone="bad">{messageOf(line.error)}</Notice>
      ) : (
        <PlayerControls turns={line.turns} controls={controls} />
      )}
    </div>
  );
}
