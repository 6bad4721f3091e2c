// Maps a second from rot-js and wavefunctioncollapse, after a warm-up as long as the measurement.
import { readFileSync } from "node:fs";
import ROT from "rot-js";
import wfc from "wavefunctioncollapse";

const { generator, width, height, sample, n, millis } = JSON.parse(readFileSync(0, "utf8"));
const tiles = new Uint8Array(width * height);
const keep = (x, y, value) => (tiles[y * width + x] = value);

const makers = {
  bsp: () => () => new ROT.Map.Digger(width, height).create(keep),
  caves: () => () => {
    // Its live cells are the open ones, so 55% alive is 45% walls.
    const map = new ROT.Map.Cellular(width, height).randomize(0.55);
    for (let round = 0; round < 5; round++) map.create();
    map.connect(keep, 1);
  },
  wfc: () => {
    const pixels = Uint8Array.from(
      [...sample.join("")].flatMap((tile) => [tile.charCodeAt(0), 0, 0, 255]),
    );
    const model = new wfc.OverlappingModel(
      pixels,
      sample[0].length,
      sample.length,
      n,
      width,
      height,
      true,
      false,
      8,
      0,
    );
    return () => {
      // It does not backtrack, so a contradiction means starting again.
      while (!model.generate(() => ROT.RNG.getUniform()));
    };
  },
};

function mapsPerSecond(make) {
  const started = performance.now();
  let maps = 0;
  do {
    make();
    maps++;
  } while (performance.now() - started < millis);
  return (maps * 1000) / (performance.now() - started);
}

ROT.RNG.setSeed(1);
const make = makers[generator]();
mapsPerSecond(make);
console.log(JSON.stringify({ mapsPerSecond: mapsPerSecond(make) }));
