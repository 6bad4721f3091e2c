import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { runsOf } from "../../game/rows";
import { entryOf, type Step, stepsOf } from "../../game/step";
import { RunLabel } from "../../panels/RunLabel";
import { plural } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";
import { Player, type Playing } from "./Player";

/** The pace of the attempt beside it. */
const TURN_MS = 1000 / 3;

/** What the solver plays in the same trial. */
export function Solution({ gameId }: { gameId: string }): VNode {
  const steps = useLoad(
    (signal) =>
      api<Schema<"TrialSolution">>(`/api/games/${gameId}/solution`, { signal }).then(stepsOf),
    [gameId],
  );
  return <Loaded load={steps}>{(data) => <Solved steps={data} />}</Loaded>;
}

function Solved({ steps }: { steps: Step[] }): VNode {
  const turns = steps.length - 1;
  const controls = usePlaying(turns);
  const { turn } = controls;
  return (
    <>
      <Panel title="The solution" actions={<Badge>{plural(turns, "turn")}</Badge>}>
        <Player view={steps[turn]?.view} turns={turns} controls={controls} />
      </Panel>
      <Panel title="The solver's actions">
        <ol class="solver-actions">
          {runsOf(steps.map(entryOf)).map((run) => (
            <li key={run.first}>
              <button
                class="compact"
                aria-pressed={run.first <= turn && turn <= run.last}
                onClick={() => controls.seek(run.last)}
              >
                <RunLabel run={run} />
              </button>
            </li>
          ))}
        </ol>
      </Panel>
    </>
  );
}

function usePlaying(turns: number): Playing {
  const [turn, setTurn] = useState(0);
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (turn >= turns) return setPlaying(false);
    const timer = setTimeout(() => setTurn(turn + 1), TURN_MS);
    return () => clearTimeout(timer);
  }, [playing, turn, turns]);
  return {
    turn,
    seek: (to) => setTurn(Math.max(0, Math.min(turns, to))),
    playing,
    setPlaying(play) {
      if (play && turn >= turns) setTurn(0);
      setPlaying(play);
    },
    pauseMs: TURN_MS,
  };
}
