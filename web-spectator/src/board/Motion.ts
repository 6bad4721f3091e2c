import { distance } from "../game/describe";
import { type Point, pointOf, samePoint, type View } from "../game/view";
import { between } from "./Surface";

export const PLAYER = "0";

const LONGEST_GLIDE_MS = 150;
/** Further than this is a teleport or a jump in time, which does not glide. */
const LONGEST_GLIDE_TILES = 4;
const LUNGE_TILES = 0.35;

/** The passage from one view to the next: where everything is at each instant of it. */
export class Motion {
  /** From 0 to 1. */
  progress = 0;
  private readonly durationMs: number;

  /** Without a view before, or with no time to take, nothing moves. */
  constructor(
    readonly before: View | undefined,
    readonly view: View,
    durationMs: number,
    private readonly began: number,
  ) {
    this.durationMs = before ? Math.min(LONGEST_GLIDE_MS, durationMs) : 0;
  }

  /** This turn's cues, if it is the one that follows the view before. */
  get cues(): View["events"] {
    return this.before && this.view.turn > this.before.turn ? this.view.events : [];
  }

  tick(now: number): void {
    this.progress =
      this.durationMs > 0 ? Math.max(0, Math.min(1, (now - this.began) / this.durationMs)) : 1;
  }

  /** A creature on its way, leaning into any blow that it strikes. */
  creature(id: string, now: Point): Point {
    const at = this.walking(id, now);
    const blow = this.cues.find((cue) => cue.type === "hit" && String(cue.attacker) === id);
    return blow
      ? between(at, pointOf(blow.at), LUNGE_TILES * Math.sin(this.progress * Math.PI))
      : at;
  }

  walking(id: string, now: Point): Point {
    const then = this.was(id);
    return then && distance(then, now) <= LONGEST_GLIDE_TILES
      ? between(then, now, this.progress)
      : now;
  }

  /** -1 if a creature went or struck west, 1 if east, and 0 if neither. */
  heading(id: string, now: Point): number {
    const blow = this.cues.find((cue) => cue.type === "hit" && String(cue.attacker) === id);
    return Math.sign(blow ? pointOf(blow.at).x - now.x : now.x - (this.was(id) ?? now).x);
  }

  /** A boulder, rock or gem on its way. A falling one gathers speed. */
  prop(now: Point): Point {
    const roll = this.cues.find((cue) => cue.type === "roll" && samePoint(pointOf(cue.at), now));
    if (!roll) return now;
    const from = pointOf(roll.from);
    const pushed = samePoint(from, this.view.player);
    return between(from, now, pushed ? this.progress : this.progress ** 2);
  }

  private was(id: string): Point | undefined {
    return id === PLAYER ? this.before?.player : this.before?.monsters[id];
  }
}
