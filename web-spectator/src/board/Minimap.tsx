import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { inSight, type Tile, tileAt, type View } from "../game/view";
import { contextOf } from "./atlas";

const COLOURS: Record<string, number> = {
  door: 0xb07a45,
  locked_door: 0xffe064,
  stairs_down: 0x8cecf0,
  stairs_up: 0x2f9aa8,
  portal: 0xb074f0,
  dirt: 0x4d3022,
  gate: 0xaeaabf,
};

function colourOf(tile: Tile): number {
  if (tile.terrain.role === "wall") return 0x6b6482;
  return COLOURS[tile.terrain.role] ?? (inSight(tile) ? 0x4a4258 : 0x262233);
}

/** The whole floor, one pixel a tile. */
export function Minimap({ view }: { view: View }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = view.floor;
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const pixels = new ImageData(width, height);
    const bytes = new DataView(pixels.data.buffer);
    const plot = (index: number, colour: number): void =>
      bytes.setUint32(index * 4, colour * 256 + 255);
    for (let index = 0; index < view.tiles.length; index++) {
      const tile = tileAt(view, index % width, Math.floor(index / width));
      if (tile) plot(index, colourOf(tile));
    }
    for (const index of Object.keys(view.piles)) plot(Number(index), 0x6cbd4c);
    for (const { x, y } of Object.values(view.monsters)) plot(y * width + x, 0xec4a48);
    plot(view.player.y * width + view.player.x, 0xffffff);
    contextOf(canvas.current).putImageData(pixels, 0, 0);
  }, [view, width, height]);
  return (
    <canvas
      ref={canvas}
      class="minimap pixelated"
      width={width}
      height={height}
      aria-hidden="true"
    />
  );
}
