import type { Schema } from "../api/types";
import { changed, type View, viewOf } from "./view";

export type Game = Schema<"PublicGame">;
export type Action = Record<string, unknown>;

/** One turn: the picture, and the action that led to it. */
export interface Step {
  view: View;
  action?: Action;
  reasoning?: string;
  /** How many turns in a row, ending with this one, played that action. */
  repeats?: number;
}

/** What the log keeps of a turn. */
export interface Entry extends Omit<Step, "view"> {
  turn: number;
  log: View["log"];
}

/** A step, and the turns that led up to it, oldest first. */
export interface Showing {
  step: Step;
  journal: Entry[];
}

export const JOURNAL_TURNS = 300;

export function firstStep({ frame, action, reasoning, repeats }: Schema<"FrameEvent">): Step {
  return { view: viewOf(frame), action, reasoning, repeats };
}

export function nextStep(
  before: Step,
  event: Pick<Step, "action" | "reasoning"> & { change: Schema<"FrameChange"> },
): Step {
  const again = JSON.stringify(event.action) === JSON.stringify(before.action);
  return {
    view: changed(before.view, event.change),
    action: event.action,
    reasoning: event.reasoning,
    repeats: again ? (before.repeats ?? 1) + 1 : 1,
  };
}

export function stepsOf(page: Schema<"FramePage">): Step[] {
  let step = firstStep(page.start);
  return [step, ...page.turns.map((turn) => (step = nextStep(step, turn)))];
}

export function entryOf({ view, ...cause }: Step): Entry {
  return { ...cause, turn: view.turn, log: view.log };
}

/** Moves on to a step. A turn that is shown again replaces its entry, so none is doubled. */
export function onTo(before: Showing | undefined, step: Step): Showing {
  const earlier = (before?.journal ?? []).filter((entry) => entry.turn < step.view.turn);
  return { step, journal: [...earlier.slice(1 - JOURNAL_TURNS), entryOf(step)] };
}

/** Puts turns from before the viewer joined into the journal. */
export function withEarlier({ step, journal }: Showing, entries: Entry[]): Showing {
  const earlier = entries.filter((entry) => entry.turn < (journal[0]?.turn ?? 0));
  return { step, journal: [...earlier, ...journal].slice(-JOURNAL_TURNS) };
}
