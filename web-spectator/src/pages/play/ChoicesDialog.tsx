import type { VNode } from "preact";
import { useLoad } from "../../api/useLoad";
import { Dialog } from "../../ui/Dialog";
import { capitalised } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { failInPlayersWords } from "./refusals";
import type { Table } from "./Table";

/** The very list that a bot chooses from, so that a person can do all that it can. */
export function ChoicesDialog(props: { table: Table; turn: number; onClose: () => void }): VNode {
  const { table, turn, onClose } = props;
  const load = useLoad((signal) => table.loadChoices(signal).catch(failInPlayersWords), [turn]);
  return (
    <Dialog title="All that you can do now" onClose={onClose}>
      <Loaded load={load}>
        {(choices) => (
          <ul class="lessons">
            {choices.map(({ id, label }) => (
              <li key={id}>
                <button
                  onClick={() => {
                    onClose();
                    table.send({ affordance: id });
                  }}
                >
                  {capitalised(label)}
                </button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Dialog>
  );
}
