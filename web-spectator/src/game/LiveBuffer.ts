import {
  type Entry,
  firstStep,
  type Game,
  JOURNAL_TURNS,
  nextStep,
  onTo,
  type Showing,
  withEarlier,
} from "./step";
import type { StreamEvent } from "./stream";

/** Turns a second. The pace rises with the backlog, and stops where the eye can still follow. */
const EASY_PACE = 7;
const FASTEST_PACE = 25;

/** Holds a live game's turns, and lets them out at a pace that can be watched. */
export class LiveBuffer {
  showing: Showing | undefined;
  /** Set once the ending has been shown. */
  ended: Game | undefined;
  /** The newest turn received. */
  head: number | undefined;
  private queue: StreamEvent[] = [];

  /** With more than `limit` turns waiting, it jumps to the present. */
  constructor(private readonly limit: number) {}

  get behind(): number {
    return (this.head ?? 0) - (this.showing?.step.view.turn ?? 0);
  }

  get waiting(): boolean {
    return this.queue.length > 0;
  }

  /** How long the turn now shown should stay. */
  get pauseMs(): number {
    return 1000 / Math.min(FASTEST_PACE, EASY_PACE + this.queue.length);
  }

  push(event: StreamEvent): void {
    if (event.type === "frame" || event.type === "turn") this.head = event.data.turn;
    this.queue.push(event);
    if (!this.showing || this.queue.length > this.limit) this.jump();
  }

  advance(): void {
    const event = this.queue.shift();
    if (event) this.show(event);
  }

  jump(): void {
    const events = this.queue;
    this.queue = [];
    // Turns too old for the journal skip it, which makes a jump over thousands quick.
    events.forEach((event, i) => this.show(event, events.length - i <= JOURNAL_TURNS));
  }

  /** Puts turns from before the viewer joined into the journal. */
  recall(entries: Entry[]): void {
    this.showing &&= withEarlier(this.showing, entries);
  }

  private show(event: StreamEvent, remembered = true): void {
    const before = remembered ? this.showing : undefined;
    if (event.type === "frame") {
      this.showing = onTo(before, firstStep(event.data));
    } else if (event.type === "turn" && this.showing) {
      this.showing = onTo(before, nextStep(this.showing.step, event.data));
    } else if (event.type === "end") {
      this.ended = event.data.game;
    }
  }
}
