import type { Point, View } from "../game/view";

/** The player sees eight tiles each way, and most of that should fit. */
const TILES_IN_VIEW = 14;
/** One tile fewer in view is better than sprites of half the size. */
const FEWEST_TILES_IN_VIEW = TILES_IN_VIEW - 1;
const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12];
const CATCH_UP_MS = 110;
/** The share of its picture by which a close camera may trail, since a race skips many turns at once. */
const MOST_LAG = 0.15;
/** The room for a trial's rulers, in tiles, to the left of its floor and above it. */
const RULER = 0.8;
const LARGEST_TRIAL_TILE_PX = 80;
/** A level is shown whole if that leaves its tiles this large. */
const SMALLEST_LEVEL_TILE_PX = 12;

/** Which part of the floor a canvas shows. Sizes are in the canvas's own pixels. */
export class Camera {
  width = 1;
  height = 1;
  /** The side of a tile: a whole number, so that no seam shows between two. */
  tile = 16;
  /** In tiles. */
  private centre: Point = { x: 0, y: 0 };
  private chosenTile: number | undefined;
  private dragged = false;
  private close = false;

  /** Whether the viewer has taken the camera from its own choices. */
  get moved(): boolean {
    return this.dragged || this.chosenTile !== undefined;
  }

  get left(): number {
    return Math.round(this.centre.x * this.tile - this.width / 2);
  }

  get top(): number {
    return Math.round(this.centre.y * this.tile - this.height / 2);
  }

  /** Moves towards the player, at once if `elapsedMs` is infinite. Says whether it has further to go. */
  follow(view: View, player: Point, cell: number, elapsedMs: number): boolean {
    this.tile = this.chosenTile ?? this.fittingTile(view, cell);
    const { width, height } = view.floor;
    if (this.dragged) {
      this.centre = { x: clamp(this.centre.x, 0, width), y: clamp(this.centre.y, 0, height) };
      return false;
    }
    const margin = view.trial ? RULER : 0;
    const goal = {
      x: along(player.x, width, this.width / this.tile, margin),
      y: along(player.y, height, this.height / this.tile, margin),
    };
    if (this.close) {
      this.centre = {
        x: within(this.centre.x, goal.x, (MOST_LAG * this.width) / this.tile),
        y: within(this.centre.y, goal.y, (MOST_LAG * this.height) / this.tile),
      };
    }
    const [dx, dy] = [goal.x - this.centre.x, goal.y - this.centre.y];
    const far = Math.hypot(dx, dy) * this.tile > 1;
    const share = far ? 1 - Math.exp(-elapsedMs / CATCH_UP_MS) : 1;
    this.centre = { x: this.centre.x + dx * share, y: this.centre.y + dy * share };
    return far && share < 1;
  }

  showsAll({ floor }: View): boolean {
    const { left, top, tile } = this;
    const right = floor.width * tile - left;
    return left <= 0 && top <= 0 && right <= this.width && floor.height * tile - top <= this.height;
  }

  drag(dx: number, dy: number): void {
    this.dragged = true;
    this.centre = { x: this.centre.x - dx / this.tile, y: this.centre.y - dy / this.tile };
  }

  zoom(direction: number, cell: number): void {
    const sizes = ZOOM_STEPS.map((step) => Math.round(step * cell));
    const next =
      direction > 0
        ? sizes.find((size) => size > this.tile)
        : sizes.findLast((size) => size < this.tile);
    this.tile = this.chosenTile = next ?? this.tile;
  }

  /** For a small board that is watched from afar: sprites matter more than all that the player sees. */
  closeUp(): void {
    this.close = true;
  }

  followAgain(): void {
    this.dragged = false;
  }

  reset(): void {
    this.dragged = false;
    this.chosenTile = undefined;
  }

  tileUnder(x: number, y: number): Point {
    return {
      x: Math.floor((x + this.left) / this.tile),
      y: Math.floor((y + this.top) / this.tile),
    };
  }

  /** The columns and rows that show, with one to spare for what glides in. */
  range(view: View): { left: number; top: number; right: number; bottom: number } {
    const [first, last] = [this.tileUnder(0, 0), this.tileUnder(this.width, this.height)];
    return {
      left: Math.max(0, first.x - 1),
      top: Math.max(0, first.y - 1),
      right: Math.min(view.floor.width - 1, last.x + 1),
      bottom: Math.min(view.floor.height - 1, last.y + 1),
    };
  }

  /** Whole multiples of the cell keep the pixel art even. A revealed floor is shown whole. */
  private fittingTile(view: View, cell: number): number {
    if (view.trial) return this.trialTile(view, cell);
    if (this.close) {
      const wanted = Math.sqrt(this.width * this.height) / TILES_IN_VIEW;
      return Math.round((cell / 2) * Math.max(2, Math.round(wanted / (cell / 2))));
    }
    const whole = Math.min(
      this.width / (view.floor.width + 1),
      this.height / (view.floor.height + 2),
    );
    if (view.minds && whole < cell) return Math.max(4, Math.floor(whole));
    const usual = Math.min(this.width, this.height) / FEWEST_TILES_IN_VIEW;
    const tight = Math.min(this.width / view.floor.width, this.height / view.floor.height);
    const legible = tight >= SMALLEST_LEVEL_TILE_PX * devicePixelRatio;
    if (view.floor.count === 1 && legible && whole < Math.max(usual, 2 * cell))
      return Math.floor(Math.min(tight, Math.max(usual, 2 * cell)));
    const wanted = view.minds ? whole : clamp(whole, usual, usual * 2);
    return cell * Math.max(1, Math.floor(wanted / cell));
  }

  /** A trial is shown whole and as large as fits, so only large tiles are kept to half cells. */
  private trialTile({ floor }: View, cell: number): number {
    const fitting = Math.min(
      this.width / (floor.width + RULER + 0.2),
      this.height / (floor.height + RULER + 0.2),
      LARGEST_TRIAL_TILE_PX * devicePixelRatio,
    );
    const step = fitting >= 3 * cell ? cell / 2 : 1;
    return Math.max(4, Math.floor(step * Math.floor(fitting / step)));
  }
}

/** The middle of the floor if all of it fits, and otherwise the player. */
function along(player: number, tiles: number, shown: number, margin: number): number {
  return tiles <= shown ? (tiles - margin) / 2 : player + 0.5;
}

function within(value: number, middle: number, reach: number): number {
  return clamp(value, middle - reach, middle + reach);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
