import { count } from "../ui/format";

export interface Quota {
  gamesPerDay: number;
  concurrent: number;
}

export function quotaText({ gamesPerDay, concurrent }: Quota): string {
  return `${count(gamesPerDay)} a day, ${count(concurrent)} at once`;
}
