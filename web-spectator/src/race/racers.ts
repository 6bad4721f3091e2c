/** The games of a race, each with the name, tag and colour that it has everywhere on the page. */
import type { Schema } from "../api/types";

export type Race = Schema<"Race">;

export interface Racer extends Schema<"Racer"> {
  /** Par has its rival's game id, so this tells the two apart. */
  key: string;
  name: string;
  /** Two letters, for where a name does not fit. */
  tag: string;
  colour: number;
}

/** Each is light enough to be read on the page, and to bear black text. */
const COLOURS = [0xf7b84b, 0x62c6ff, 0xff8fc0, 0x7fe08a, 0xc9a0ff, 0xff8a66, 0x5fe6d8, 0xeee8d8];

export function seatColour(seat: number): number {
  return COLOURS[seat % COLOURS.length] ?? 0;
}

/** `names` are by game id, and replace the agents' own. */
export function racersOf(race: Race, names: Record<string, string | undefined> = {}): Racer[] {
  const plain = race.racers.map((racer) => (!racer.par && names[racer.gameId]) || racer.agent);
  const byModel = race.racers.map(({ modelId }, seat) => {
    const name = plain[seat] ?? "";
    const told = race.racers.some((other, i) => plain[i] === name && other.modelId !== modelId);
    return told && modelId ? `${name} ${modelId.replace(/.*\//, "")}` : name;
  });
  const labels = numbered(byModel, (name, number) => `${name} ${number}`);
  const tags = tagsOf(byModel);
  return race.racers.map((racer, seat) => ({
    ...racer,
    key: racer.par ? "par" : racer.gameId,
    name: labels[seat] ?? "",
    tag: tags[seat] ?? "",
    colour: seatColour(seat),
  }));
}

/**
 * The initials of a name, or the first letters of its one word. Words that it shares with a similar
 * name are left out, so "bot-red" and "bot-blue" differ. Three letters would often spell a word.
 */
function tagsOf(names: string[]): string[] {
  const all = names.map((name) => name.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? ["?"]);
  const tags = all.map((words) => {
    const shared = (count: number): boolean =>
      all.some(
        (other) =>
          other.join() !== words.join() &&
          other.slice(0, count).join() === words.slice(0, count).join(),
      );
    const own = words.findIndex((_, i) => !shared(i + 1));
    const [[first = "", second = ""] = "", [initial] = ""] = words.slice(Math.max(0, own));
    return first + (initial ?? second.toLowerCase());
  });
  return numbered(tags, ([first = ""], number) => first + String(number));
}

function numbered(texts: string[], label: (text: string, number: number) => string): string[] {
  return texts.map((text, seat) =>
    texts.indexOf(text) === texts.lastIndexOf(text)
      ? text
      : label(text, texts.slice(0, seat + 1).filter((other) => other === text).length),
  );
}
