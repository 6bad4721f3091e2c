import type { Point } from "../game/view";
import type { Brush } from "./Brush";
import type { Camera } from "./Camera";

/** A canvas that is drawn on in tiles, which may be fractions. */
export class Surface {
  readonly tile: number;
  /** One pixel of the art. */
  readonly dot: number;
  private readonly left: number;
  private readonly top: number;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly camera: Camera,
    readonly brush: Brush,
  ) {
    ({ tile: this.tile, left: this.left, top: this.top } = camera);
    this.dot = Math.max(1, Math.round(this.tile / 16));
  }

  x(column: number): number {
    return Math.round(column * this.tile) - this.left;
  }

  y(row: number): number {
    return Math.round(row * this.tile) - this.top;
  }

  image(image: CanvasImageSource | undefined, { x, y }: Point, mirrored = false): void {
    if (!image) return;
    if (mirrored) this.context.setTransform(-1, 0, 0, 1, 2 * this.x(x) + this.tile, 0);
    this.context.drawImage(image, this.x(x), this.y(y), this.tile, this.tile);
    if (mirrored) this.context.resetTransform();
  }

  fill(colour: string, { x, y }: Point, width = 1, height = 1): void {
    this.context.fillStyle = colour;
    this.context.fillRect(
      this.x(x),
      this.y(y),
      Math.round(width * this.tile),
      Math.ceil(height * this.tile),
    );
  }

  frame(colour: string, { x, y }: Point): void {
    const { context, dot, tile } = this;
    context.strokeStyle = colour;
    context.lineWidth = dot;
    context.strokeRect(this.x(x) + dot / 2, this.y(y) + dot / 2, tile - dot, tile - dot);
  }

  /** From the middle of one tile to the middle of another. */
  line(colour: string, from: Point, to: Point, dashed = false): void {
    const { context, dot } = this;
    context.strokeStyle = colour;
    context.lineWidth = dot;
    context.setLineDash(dashed ? [dot * 2, dot * 3] : []);
    context.beginPath();
    context.moveTo(this.x(from.x + 0.5), this.y(from.y + 0.5));
    context.lineTo(this.x(to.x + 0.5), this.y(to.y + 0.5));
    context.stroke();
    context.setLineDash([]);
  }

  /** Small outlined text, centred over a tile. */
  text(text: string, colour: number, { x, y }: Point): void {
    const side = Math.max(8, this.tile / 2);
    const advance = side * 0.8;
    const left = this.x(x + 0.5) - (text.length * advance) / 2;
    for (const [ink, offset] of [
      [0, this.dot],
      [colour, 0],
    ] as const) {
      Array.from(text).forEach((letter, i) => {
        this.context.drawImage(
          this.brush.atlas.glyph(letter, ink),
          Math.round(left + i * advance) + offset,
          this.y(y) + offset,
          side,
          side,
        );
      });
    }
  }

  faded(alpha: number, draw: () => void): void {
    this.context.globalAlpha = Math.max(0, Math.min(1, alpha));
    draw();
    this.context.globalAlpha = 1;
  }
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
