import { expect, test } from "vitest";
import type { View } from "../game/view";
import { Camera } from "./Camera";

test("a close camera keeps a player in the picture who leaps across the floor", () => {
  const view = { floor: { width: 80, height: 60, count: 5 } } as View;
  const camera = new Camera();
  camera.width = 400;
  camera.height = 300;
  camera.closeUp();
  camera.follow(view, { x: 5, y: 50 }, 16, Infinity);
  camera.follow(view, { x: 70, y: 8 }, 16, 16);
  const { x, y } = camera.tileUnder(200, 150);
  expect(Math.abs(x - 70) * camera.tile).toBeLessThan(150);
  expect(Math.abs(y - 8) * camera.tile).toBeLessThan(110);
});
