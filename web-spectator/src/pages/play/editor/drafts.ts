/** The level in the editor, and those that were in it before. Both outlive the tab. */
import { store, stored } from "../../../ui/storage";

export interface Draft {
  level: string;
  levelIndex?: number;
  ruleset?: string;
}

export const EDITOR = "/play?edit=1";
export const DRAFT = "draft";
export const EARLIER_DRAFTS = "earlier-drafts";

/** The body of a request to the arena is at most 1 MiB. */
export const MOST_BYTES = 1_000_000;
const MOST_KEPT = 20;
/** A browser stores about five million characters for a site. */
const MOST_KEPT_CHARACTERS = 1_500_000;

export const NEW_LEVEL: Draft = {
  level: `title: My level
format: text

###########
#@...#....#
#....+..r.#
#....#....#
#....#...>#
###########
`,
};

export const NEW_SOKOBAN: Draft = {
  level: `Title: My puzzle

#########
#       #
# @ $ . #
#       #
#########
`,
};

/** Puts another level in the editor, and keeps the one that was there. */
export function openDraft(given: Draft): void {
  // As a text area has its line ends.
  const draft = { ...given, level: given.level.replace(/\r\n?/g, "\n") };
  const passing = [draft, NEW_LEVEL, NEW_SOKOBAN].map(({ level }) => level);
  let characters = 0;
  const kept = [stored<Draft>(DRAFT) ?? NEW_LEVEL, ...(stored<Draft[]>(EARLIER_DRAFTS) ?? [])]
    .filter(({ level }) => level.trim() !== "" && !passing.includes(level))
    .filter(({ level }) => (characters += level.length) <= MOST_KEPT_CHARACTERS);
  store(EARLIER_DRAFTS, kept.slice(0, MOST_KEPT));
  store(DRAFT, draft);
}

/** A generated map as a level. The player starts on its stairs up. */
export function draftOfMap(title: string, rows: string[]): Draft {
  const grid = rows.join("\n").replace("<", "@");
  return { level: `title: ${title.replace(/\s/g, " ")}\nformat: text\n\n${grid}\n` };
}

/** What a list calls a draft that the arena has not read. */
export function captionOf({ level }: Draft): string {
  const lines = level.trim().split("\n");
  const title = /title\W+([^<\n]+)/i.exec(level)?.[1] ?? lines[0] ?? "";
  return `${title.slice(0, 30)} (${lines.length} lines)`;
}
