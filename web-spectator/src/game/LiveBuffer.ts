import { type Call, mergedCalls, RECENT_CALLS } from "./calls";
import { type Row, rowsOf } from "./rows";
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
  /** Whether the ending has arrived. It is shown after the turns that are waiting. */
  over = false;
  /** The newest turn received. */
  head: number | undefined;
  /** The recent calls, and those whose turns are still waiting. */
  calls: Call[] = [];
  private queue: StreamEvent[] = [];

  /** With more than `limit` turns or calls waiting, it jumps to the present. */
  constructor(private readonly limit: number) {}

  get behind(): number {
    return (this.head ?? 0) - (this.showing?.step.view.turn ?? 0);
  }

  /** What the player did, up to the turn shown. */
  get rows(): Row[] {
    return rowsOf(this.showing?.journal ?? [], this.calls, this.behind === 0);
  }

  get waiting(): boolean {
    return this.queue.length > 0;
  }

  /** How long the turn now shown should stay. */
  get pauseMs(): number {
    return 1000 / Math.min(FASTEST_PACE, EASY_PACE + this.queue.length);
  }

  push(event: StreamEvent): void {
    if (event.type === "call") return this.addCalls([event.data.call]);
    if (event.type === "frame" || event.type === "turn") this.head = event.data.turn;
    if (event.type === "end") this.over = true;
    this.queue.push(event);
    if (!this.showing || this.queue.length > this.limit) this.jump();
  }

  addCalls(calls: Call[]): void {
    this.calls = mergedCalls(this.calls, calls);
    if (this.calls.length > this.limit + RECENT_CALLS) this.jump();
    else this.forgetOldCalls();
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
    this.forgetOldCalls();
  }

  /** Puts turns from before the viewer joined into the journal. */
  recall(entries: Entry[]): void {
    this.showing &&= withEarlier(this.showing, entries);
  }

  private forgetOldCalls(): void {
    const now = this.showing?.step.view.turn ?? 0;
    const ahead = this.calls.findIndex((call) => call.turn > now);
    this.calls.splice(0, (ahead < 0 ? this.calls.length : ahead) - RECENT_CALLS);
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
