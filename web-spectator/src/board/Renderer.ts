import type { Point, View } from "../game/view";
import { contextOf } from "./atlas";
import type { Brush } from "./Brush";
import { Camera } from "./Camera";
import { type Effect, effectsOf, fadeIn } from "./effects";
import { drawGhosts } from "./ghosts";
import { drawCreatures, drawFloor, drawMarks, drawMinds, drawThreats, type Marks } from "./layers";
import { Motion, PLAYER } from "./Motion";
import { Surface } from "./Surface";
import { drawTrialCreatures, drawTrialGround } from "./trialLayers";

const MOST_EFFECTS = 60;

/** Draws views on a canvas: the one renderer of live games, replays and play. It rests when nothing moves. */
export class Renderer {
  readonly camera = new Camera();
  private readonly context: CanvasRenderingContext2D;
  private readonly sizes: ResizeObserver;
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly facingWest = new Set<string>();
  private brush: Brush | undefined;
  private motion: Motion | undefined;
  private marks: Marks = {};
  private effects: Effect[] = [];
  private request: number | undefined;
  private drawnAt = 0;
  private cameraJumps = true;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = contextOf(canvas);
    this.sizes = new ResizeObserver(() => this.resize());
    this.sizes.observe(canvas);
    // A trial's labels are written in the page's font, which may arrive after the first picture.
    void document.fonts.ready.then(() => canvas.isConnected && this.redraw());
  }

  dispose(): void {
    this.sizes.disconnect();
    if (this.request !== undefined) cancelAnimationFrame(this.request);
  }

  /** Passes to a view, taking at most `durationMs`; 0 cuts to it. */
  show(view: View, durationMs: number): void {
    const before = this.motion?.view;
    if (before === view) return;
    const now = performance.now();
    const sameFloor = before?.floor.number === view.floor.number;
    const moves = durationMs > 0 && !this.reducedMotion.matches;
    this.motion = new Motion(sameFloor && moves ? before : undefined, view, durationMs, now);
    this.cameraJumps ||= !sameFloor || !moves;
    if (!sameFloor) {
      this.camera.followAgain();
      this.facingWest.clear();
      this.effects = before && moves ? [fadeIn(now)] : [];
    }
    this.effects = [...this.effects, ...effectsOf(this.motion, now)].slice(-MOST_EFFECTS);
    for (const [id, creature] of Object.entries<Point>({
      ...view.monsters,
      [PLAYER]: view.player,
    })) {
      const heading = this.motion.heading(id, creature);
      if (heading < 0) this.facingWest.add(id);
      else if (heading > 0) this.facingWest.delete(id);
    }
    this.redraw();
  }

  dress(brush: Brush | undefined, marks: Marks): void {
    this.brush = brush;
    this.marks = marks;
    this.redraw();
  }

  zoom(direction: number): void {
    this.camera.zoom(direction, this.brush?.atlas.cell ?? 16);
    this.cameraJumps = true;
    this.redraw();
  }

  /** By CSS pixels. */
  drag(dx: number, dy: number): void {
    this.camera.drag(dx * devicePixelRatio, dy * devicePixelRatio);
    this.redraw();
  }

  recentre(): void {
    this.camera.reset();
    this.redraw();
  }

  tileUnder({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = this.canvas.getBoundingClientRect();
    return this.camera.tileUnder(
      (clientX - box.left) * devicePixelRatio,
      (clientY - box.top) * devicePixelRatio,
    );
  }

  private redraw(): void {
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.draw();
    });
  }

  private resize(): void {
    const { canvas, camera } = this;
    canvas.width = camera.width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    canvas.height = camera.height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    this.cameraJumps = true;
    // A resized canvas is blank, and waiting for the next frame would show that.
    this.draw();
  }

  private draw(): void {
    const { brush, motion, camera, context, marks } = this;
    if (!brush || !motion) return;
    const now = performance.now();
    const elapsed =
      this.cameraJumps || this.reducedMotion.matches ? Infinity : Math.min(50, now - this.drawnAt);
    this.drawnAt = now;
    this.cameraJumps = false;
    motion.tick(now);
    const panning = camera.follow(
      motion.view,
      motion.walking(PLAYER, motion.view.player),
      brush.atlas.cell,
      elapsed,
    );

    const surface = new Surface(context, camera, brush);
    context.imageSmoothingEnabled = false;
    context.fillStyle = "#000";
    context.fillRect(0, 0, camera.width, camera.height);
    drawFloor(surface, motion);
    const { trial } = motion.view;
    if (!trial) drawMinds(surface, motion.view, marks.mind);
    drawThreats(surface, motion.view);
    if (trial) drawTrialGround(surface, motion.view);
    if (marks.ghosts) drawGhosts(surface, marks.ghosts, motion.view.player, motion.progress);
    drawCreatures(surface, motion, this.facingWest);
    if (trial) drawTrialCreatures(surface, motion);
    drawMarks(surface, marks);
    this.effects = this.effects.filter((effect) => now - effect.began < effect.durationMs);
    for (const effect of this.effects)
      effect.draw(surface, (now - effect.began) / effect.durationMs);

    const moving = panning || motion.progress < 1 || this.effects.length > 0;
    if (moving) this.redraw();
    // A minimap would only cover a floor that is all in view.
    this.canvas.toggleAttribute("data-whole", camera.showsAll(motion.view));
    // Tells a script that drives the page where the tiles are, once they stand still.
    this.canvas.dataset.camera = moving
      ? ""
      : [motion.view.turn, camera.left, camera.top, camera.tile].join(" ");
  }
}
