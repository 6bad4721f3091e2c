import "./solution.css";
import type { VNode } from "preact";
import { useLoad } from "../../api/useLoad";
import { solutionOf, usePlaying } from "../../game/solution";
import type { Step } from "../../game/step";
import { Player } from "../../panels/Player";
import { Dialog } from "../../ui/Dialog";
import { Loaded } from "../../ui/States";

/** The solver's way through a trial that has ended. */
export function SolutionDialog({
  gameId,
  onClose,
}: {
  gameId: string;
  onClose: () => void;
}): VNode {
  const load = useLoad((signal) => solutionOf(gameId, signal), [gameId]);
  return (
    <Dialog title="The solution" onClose={onClose}>
      <Loaded load={load}>{(steps) => <Walkthrough steps={steps} />}</Loaded>
    </Dialog>
  );
}

function Walkthrough({ steps }: { steps: Step[] }): VNode {
  const turns = steps.length - 1;
  const controls = usePlaying(turns, !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const view = steps[controls.turn]?.view;
  return (
    <div
      class="walkthrough"
      style={{ "--columns": view?.floor.width, "--rows": view?.floor.height }}
    >
      <Player view={view} turns={turns} controls={controls} />
    </div>
  );
}
