/** A game's calls: each is one input from its player, and the turns that it played. */
import { api } from "../api/client";
import type { Schema } from "../api/types";

export type Call = Schema<"ListedCall">;

/** How many calls are asked for at once, and how many past ones are kept. */
export const RECENT_CALLS = 60;
const MOST_PAGES = 5;

/**
 * The latest calls up to a turn, or up to the present. With `fromTurn` it pages back until it has
 * the call that led there, which only a run of misses makes necessary.
 */
export async function callsUpTo(
  gameId: string,
  toTurn?: number,
  fromTurn = Infinity,
): Promise<Call[]> {
  let calls: Call[] = [];
  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const end = calls[0] ? { before: calls[0].index } : { toTurn };
    const page = await api<Schema<"CallPage">>(`/api/games/${gameId}/calls`, {
      query: { ...end, count: RECENT_CALLS },
    });
    calls = [...page.calls, ...calls];
    const oldest = page.calls[0];
    if (!oldest || oldest.index === 0 || oldest.turn < fromTurn) break;
  }
  return calls;
}

/** The calls of both lists, each once, oldest first. */
export function mergedCalls(known: Call[], more: Call[]): Call[] {
  const all = [...known, ...more];
  if ((more[0]?.index ?? Infinity) > (known.at(-1)?.index ?? -1)) return all;
  const byIndex = new Map(all.map((call) => [call.index, call]));
  return [...byIndex.values()].sort((one, other) => one.index - other.index);
}

/** What a call said besides its choice. A raw reply that gave no reasoning stands for itself. */
export function saidIn(call: Call): string {
  if (call.reasoning) return call.reasoning;
  if (call.text === call.choice) return "";
  return call.textLength > call.text.length ? `${call.text}…` : call.text;
}
