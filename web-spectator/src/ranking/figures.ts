import type { Schema } from "../api/types";

export function tenths(value: number): string {
  return value.toFixed(1);
}

/** A difference, always with its sign. */
export function signed(value: number): string {
  const size = tenths(Math.abs(value));
  if (size === "0.0") return size;
  return `${value < 0 ? "−" : "+"}${size}`;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function rankRange({ bestRank, worstRank }: Schema<"BoardPlace">): string {
  return bestRank === worstRank ? `${bestRank}` : `${bestRank}–${worstRank}`;
}

export function entryLink({ agent, entryId }: { agent: string; entryId: string }): string {
  return `/agents/${encodeURIComponent(agent)}?entry=${entryId}`;
}

export const ENDINGS: Record<string, string> = {
  victory: "won",
  death: "died",
  timeout: "timed out",
  disconnected: "abandoned",
} satisfies Record<Schema<"EntryResult">["ending"], string>;
