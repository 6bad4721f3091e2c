import { expect, test } from "vitest";
import { type Paint, painted, resized, type Sheet } from "./sheet";

function symbol(written: string, role: string, player = false): Paint {
  const ground = { name: role, glyph: written, colour: 0, description: "", role };
  return { symbol: written, name: written, ground, items: [], player };
}

const PLAYER = symbol("@", "floor", true);
const WALL = symbol("#", "wall");

/** The second level of a collection, with a note below it. */
const SHEET: Sheet = {
  text: "; One\n###\n\n####\n#+ #\n####\nTitle: Two",
  grid: {
    format: "xsb",
    title: "Two",
    indent: 0,
    rows: ["####", "#+ #", "####"].map((text, y) => ({ line: y + 4, text })),
    symbols: [
      WALL,
      symbol(" ", "floor"),
      symbol(".", "button"),
      symbol("+", "button", true),
      PLAYER,
    ],
  },
};

test("painting the player moves it, and leaves the button that it stood on", () => {
  expect(painted(SHEET, { x: 2, y: 1 }, PLAYER).text).toBe(SHEET.text.replace("#+ #", "#.@#"));
});

test("a stroke that leaves the grid paints nothing", () => {
  for (const [x = 0, y = 0] of [
    [-1, 1],
    [4, 1],
    [1, -1],
    [1, 3],
  ])
    expect(painted(SHEET, { x, y }, WALL)).toBe(SHEET);
});

test("a level grows and shrinks inside its walls, and the rest of the file stays", () => {
  const grown = resized(resized(SHEET, "height", 1), "width", 1);
  expect(grown.text).toBe("; One\n###\n\n#####\n#+  #\n#   #\n#####\nTitle: Two");
  expect(resized(resized(grown, "height", -1), "width", -1)).toEqual(SHEET);
  expect(resized(SHEET, "height", -1)).toBe(SHEET);
});

test("a new thing takes a letter of its name, and the thing that was offered it takes another", () => {
  const spare = (written: string, name: string): Paint => ({
    ...symbol(written, "floor"),
    name,
    legendLine: `${written} = ${name}`,
  });
  const symbols = [WALL, symbol("k", "floor"), spare("K", "axe"), spare("η", "key")];
  const keyed = painted(
    { ...SHEET, grid: { ...SHEET.grid, symbols } },
    { x: 1, y: 1 },
    spare("η", "key"),
  );
  expect(keyed.text).toContain("K = key\n\n####\n#K #\n");
  expect(keyed.grid.symbols).toContainEqual(expect.objectContaining({ legendLine: "η = axe" }));
});
