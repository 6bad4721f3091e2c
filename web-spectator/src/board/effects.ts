import { type Point, pointOf, samePoint } from "../game/view";
import type { Motion } from "./Motion";
import { between, type Surface } from "./Surface";

/** Something that plays out over the board, and may outlast its turn. */
export interface Effect {
  began: number;
  durationMs: number;
  /** `age` runs from 0 to 1. */
  draw: (surface: Surface, age: number) => void;
}

type Cue = Motion["cues"][number];

export function effectsOf(motion: Motion, began: number): Effect[] {
  return motion.cues.flatMap((cue) => ofCue(cue, motion)).map((effect) => ({ ...effect, began }));
}

export function fadeIn(began: number): Effect {
  return {
    began,
    durationMs: 450,
    draw: ({ context, camera }, age) => {
      context.fillStyle = `rgb(0 0 0 / ${1 - age})`;
      context.fillRect(0, 0, camera.width, camera.height);
    },
  };
}

function ofCue(cue: Cue, motion: Motion): Omit<Effect, "began">[] {
  const at = pointOf(cue.at);
  switch (cue.type) {
    case "hit":
      return [
        flash(at, cue.onPlayer ? "#ec4a48" : "#fff"),
        number(`-${cue.amount}`, cue.onPlayer ? 0xff7d70 : 0xffe064, at),
      ];
    case "heal":
      return [number(`+${cue.amount}`, 0x86d47c, motion.view.player)];
    case "slam":
      return [flash(at, "#f5902e")];
    case "shot":
      return [arrow(pointOf(cue.from), at)];
    case "death":
      return samePoint(at, motion.view.player) ? [] : [burst(at)];
    default:
      return [];
  }
}

function flash(at: Point, colour: string): Omit<Effect, "began"> {
  return {
    durationMs: 220,
    draw(surface, age) {
      surface.faded(0.55 * (1 - age), () => surface.fill(colour, at));
      surface.faded(1 - age, () => surface.image(surface.brush.mark("hit"), at));
    },
  };
}

function number(text: string, colour: number, { x, y }: Point): Omit<Effect, "began"> {
  return {
    durationMs: 700,
    draw: (surface, age) =>
      surface.faded(3 * (1 - age), () =>
        surface.text(text, colour, { x, y: y - 0.2 - Math.sqrt(age) * 0.7 }),
      ),
  };
}

function arrow(from: Point, to: Point): Omit<Effect, "began"> {
  const length = 0.7 / Math.max(1, Math.hypot(to.x - from.x, to.y - from.y));
  return {
    durationMs: 180,
    draw(surface, age) {
      surface.line("#efe6cc40", from, between(from, to, age));
      surface.line("#fff", between(from, to, Math.max(0, age - length)), between(from, to, age));
    },
  };
}

function burst({ x, y }: Point): Omit<Effect, "began"> {
  const specks = 10;
  return {
    durationMs: 420,
    draw: (surface, age) =>
      surface.faded(2 * (1 - age), () => {
        for (let i = 0; i < specks; i++) {
          const [angle, reach] = [(i * 2 * Math.PI) / specks, age * (0.5 + (i % 3) * 0.2)];
          const speck = {
            x: x + 0.45 + Math.cos(angle) * reach,
            y: y + 0.45 + Math.sin(angle) * reach + age * age * 0.4,
          };
          surface.fill(i % 2 ? "#a8243a" : "#efe6cc", speck, 1 / 8, 1 / 8);
        }
      }),
  };
}
