import { useDelay } from "./useDelay";
import { useQuery } from "./useQuery";

/** Browsers ration changes to the address. */
const SETTLE_MS = 300;

export function useLinkedTurn(): number | undefined {
  const [{ turn = "" }] = useQuery();
  return /^\d+$/.test(turn) ? Number(turn) : undefined;
}

/** Keeps the turn of a pause in the address. Returns a way to put one there at once. */
export function useTurnInAddress(paused: number | undefined): (turn: number) => void {
  const [, setQuery] = useQuery();
  const linked = useLinkedTurn();
  const note = (turn: number | undefined): void => {
    if (turn !== linked) setQuery({ turn });
  };
  useDelay(SETTLE_MS, () => note(paused), paused);
  return note;
}
