import type { VNode } from "preact";
import { useLoad } from "../../api/useLoad";
import { runsOf } from "../../game/rows";
import { solutionOf, usePlaying } from "../../game/solution";
import { entryOf, type Step } from "../../game/step";
import { Player } from "../../panels/Player";
import { RunLabel } from "../../panels/RunLabel";
import { plural } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";

/** What the solver plays in the same trial. */
export function Solution({ gameId }: { gameId: string }): VNode {
  const steps = useLoad((signal) => solutionOf(gameId, signal), [gameId]);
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
