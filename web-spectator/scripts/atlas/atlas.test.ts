import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { ATLAS_FOLDER, makeAtlas } from "./atlas";

test("the committed atlas is what art/ draws (if not, run `npm run atlas`)", () => {
  const { picture, index } = makeAtlas();
  expect(readFileSync(new URL("atlas.json", ATLAS_FOLDER), "utf8")).toBe(index);
  expect(
    PNG.sync.read(readFileSync(new URL("atlas.png", ATLAS_FOLDER))).data.equals(picture.data),
  ).toBe(true);
});
