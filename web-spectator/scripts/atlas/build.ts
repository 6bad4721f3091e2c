import { mkdirSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { ATLAS_FOLDER, makeAtlas } from "./atlas";

const { picture, index } = makeAtlas();
mkdirSync(ATLAS_FOLDER, { recursive: true });
writeFileSync(new URL("atlas.png", ATLAS_FOLDER), PNG.sync.write(picture));
writeFileSync(new URL("atlas.json", ATLAS_FOLDER), index);
