// rot-js's fastest field of view, and nothing else, at the positions of recorded games.
import { readFileSync } from "node:fs";
import { FOV } from "rot-js";

const RADIUS = 8;
const { visits, seconds } = JSON.parse(readFileSync(0, "utf8"));

const floors = visits.map(({ rows, positions }) => {
  const width = rows[0].length;
  const height = rows.length;
  const clear = Uint8Array.from(rows.join(""), (tile) => (tile === "." ? 1 : 0));
  const passes = (x, y) => x >= 0 && y >= 0 && x < width && y < height && clear[y * width + x] === 1;
  return { sight: new FOV.RecursiveShadowcasting(passes), positions };
});

let tilesSeen = 0;
const see = () => {
  tilesSeen++;
};

function perSecond(duration) {
  const began = performance.now();
  let done = 0;
  while (performance.now() - began < duration * 1000) {
    for (const { sight, positions } of floors) {
      for (let i = 0; i < positions.length; i += 2) {
        sight.compute(positions[i], positions[i + 1], RADIUS, see);
      }
      done += positions.length / 2;
    }
  }
  return (done * 1000) / (performance.now() - began);
}

perSecond(seconds / 2);
console.log(JSON.stringify({ perSecond: perSecond(seconds), tilesSeen }));
