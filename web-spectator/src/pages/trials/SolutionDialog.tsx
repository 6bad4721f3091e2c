import "./solution.css";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, ApiError } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Board } from "../../board/Board";
import { describeAction } from "../../game/describe";
import { type Step, stepsOf } from "../../game/step";
import { Dialog } from "../../ui/Dialog";
import { capitalised } from "../../ui/format";
import { Loaded } from "../../ui/States";

const STEP_MS = 350;
const MOST_LOOKS = 10;
const LOOK_AGAIN_MS = 500;

/** The solver's way through a trial that has ended. */
export function SolutionDialog({ gameId, onClose }: { gameId: string; onClose: () => void }): VNode {
  const load = useLoad((signal) => solutionOf(gameId, signal), [gameId]);
  return (
    <Dialog title="The solution" onClose={onClose}>
      <Loaded load={load}>{(steps) => <Walkthrough steps={steps} />}</Loaded>
    </Dialog>
  );
}

/** The spectator service hears of an ending a moment after the player, and until then refuses. */
async function solutionOf(gameId: string, signal: AbortSignal): Promise<Step[]> {
  for (let looks = 1; ; looks++) {
    try {
      return stepsOf(await api<Schema<"FramePage">>(`/api/games/${gameId}/solution`, { signal }));
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 409 || looks === MOST_LOOKS) throw error;
      await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
    }
  }
}

function Walkthrough({ steps }: { steps: Step[] }): VNode | null {
  const last = steps.length - 1;
  const [turn, setTurn] = useState(0);
  const [wanted, setWanted] = useState(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  const playing = wanted && turn < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => setTurn(turn + 1), turn === 0 ? 2 * STEP_MS : STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, turn]);

  function stopAt(to: number): void {
    setWanted(false);
    setTurn(Math.max(0, Math.min(last, to)));
  }

  function toggle(): void {
    if (turn === last) setTurn(0);
    setWanted(!playing);
  }

  const step = steps[turn];
  if (!step) return null;
  const { view, action } = step;
  const said = view.log.map((line) => line.text).join(" ");
  return (
    <div class="walkthrough" style={{ "--columns": view.floor.width, "--rows": view.floor.height }}>
      <Board view={view} pauseMs={STEP_MS} />
      <p class="small" aria-live={playing ? "off" : "polite"}>
        {action ? <><b>{capitalised(describeAction(action))}.</b> {said}</> : "The solver sees only what the player sees."}
      </p>
      <div class="row">
        <button class="primary" onClick={toggle}>{playing ? "Pause" : turn === last ? "Again" : "Play"}</button>
        <button aria-label="Step back" onClick={() => stopAt(turn - 1)}>←</button>
        <button aria-label="Step forward" onClick={() => stopAt(turn + 1)}>→</button>
        <input type="range" aria-label="Turn of the solution" min={0} max={last} value={turn} onInput={(event) => stopAt(event.currentTarget.valueAsNumber)} />
        <span class="mono muted">{turn}/{last}</span>
      </div>
    </div>
  );
}
