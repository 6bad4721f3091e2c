/** The arena words its refusals for a bot's author. These are the same in a player's words. */
import { ApiError, causeOf, isOutage, messageOf } from "../../api/client";
import { timeAgo } from "../../ui/format";

export function inPlayersWords(error: unknown): string {
  if (!(error instanceof ApiError)) return messageOf(error);
  const { quota, trialQuota, replacementQuota, budget, resetsAt, details } = error.body;
  const again =
    typeof resetsAt === "string" && timeAgo(resetsAt).startsWith("in ")
      ? timeAgo(resetsAt)
      : "shortly";
  if (quota === "gamesPerDay") return `You have played all of today's games. More come ${again}.`;
  if (trialQuota) return `You have played all of today's trials. More come ${again}.`;
  if (replacementQuota)
    return `You have used all of today's undos and restarts. More come ${again}.`;
  if (quota === "concurrent")
    return "You have too many games open, in other browsers or with your bots. End one of them, or wait until it times out.";
  if (budget === "disk") return "The arena has no room for guests' games now. Sign in to play.";
  if (budget === "storage" && error.status === 413)
    return "That is more than the arena can still store for you today.";
  if (budget === "storage")
    return `The arena has stored all that it can for you today. You can play again ${again}.`;
  if (error.status === 429) return "That was too much at once for the arena. Wait a little.";
  const { level, ruleset } = (details ?? {}) as Record<string, string[] | undefined>;
  if (level) return `This level cannot be played: ${level.join(" ")}`;
  if (ruleset) return `That cannot be played here: ${ruleset.join(" ")}`;
  if (error.status === 404) return "The arena no longer has that game.";
  const { message } = error;
  return isOutage(error) ? `${causeOf(error)} Try again shortly.` : message;
}

/** For a failure that some other page will show as it is. */
export function failInPlayersWords(error: unknown): never {
  throw error instanceof ApiError
    ? new ApiError(inPlayersWords(error), error.status, error.body)
    : error;
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}
