import { withQuery } from "../api/client";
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

/** Only all is 100%, and only none is 0%. */
export function percent(share: number): string {
  const whole = Math.round(share * 100);
  if (whole % 100 !== 0 || Number.isInteger(share)) return `${whole}%`;
  return `${tenths(Math.min(99.9, Math.max(0.1, share * 100)))}%`;
}

/** "950", "12.3K" or "4.5M". */
export function compact(value: number): string {
  return value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });
}

/** Input and output together, or null if no game reported any. */
export function tokensPerGame(calls: Schema<"CallFigures">): number | null {
  const { inputTokensPerGame: input, outputTokensPerGame: output } = calls;
  return input === null || output === null ? null : input + output;
}

export function nameOf({ agent, modelId }: Pick<Schema<"Standing">, "agent" | "modelId">): string {
  return modelId ? `${agent} (${modelId})` : agent;
}

export function entryLink({ agent, entryId }: { agent: string; entryId: string }): string {
  return `/agents/${encodeURIComponent(agent)}?entry=${entryId}`;
}

/** The agent's page, at the entry that is nearest to this game. */
export function agentLink({ agent, ruleset, track, modelId, trial }: Schema<"PublicGame">): string {
  const page = `/agents/${encodeURIComponent(agent)}`;
  return trial ? `${page}#exams` : withQuery(page, { ruleset, track, model: modelId ?? undefined });
}

export const ENDINGS: Record<string, string> = {
  victory: "won",
  death: "died",
  timeout: "timed out",
  disconnected: "abandoned",
} satisfies Record<Schema<"EntryResult">["ending"], string>;
