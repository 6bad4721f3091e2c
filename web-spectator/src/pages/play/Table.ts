import { api, ApiError, messageOf } from "../../api/client";
import type { Schema } from "../../api/types";
import { entriesBefore } from "../../game/Reel";
import { nextStep, onTo, type Showing, withEarlier } from "../../game/step";
import { type Frame, viewOf } from "../../game/view";
import { giveUp, type OpenGame } from "./player";

export type Input = Pick<Schema<"Input">, "affordance" | "click" | "actions" | "key">;

const MOST_WAITING = 8;

const STEP_MS = 130;
const TRAVEL_STEP_MS = 55;
/** However long a journey is, it is shown within this time. */
const LONGEST_JOURNEY_MS = 2000;

/** One's own game: sends inputs one after the other, and shows the turns that each one played. */
export class Table {
  showing: Showing | undefined;
  pauseMs = STEP_MS;
  /** Why the last input stopped, or did nothing. */
  note = "";
  /** Why the game cannot be shown at all. */
  error: unknown;
  busy = false;
  private waiting: Input[] = [];
  private readonly path: string;

  constructor(
    private readonly game: OpenGame,
    private readonly changed: () => void,
  ) {
    this.path = `/api/agent/games/${game.gameId}`;
  }

  get over(): boolean {
    return this.showing !== undefined && this.showing.step.view.outcome.status !== "in_progress";
  }

  async open(): Promise<void> {
    this.error = undefined;
    try {
      await this.refresh();
      void this.recall();
    } catch (error) {
      this.error = error;
    }
    this.changed();
  }

  send(input: Input): void {
    if (this.over || this.waiting.length >= MOST_WAITING) return;
    this.waiting.push(input);
    if (!this.busy) void this.work();
  }

  async giveUp(): Promise<void> {
    await giveUp(this.game)
      .then(() => this.refresh())
      .catch((error: unknown) => this.recover(error));
    this.changed();
  }

  private async work(): Promise<void> {
    this.busy = true;
    for (let input = this.waiting.shift(); input && !this.over; input = this.waiting.shift()) {
      await this.play(input).catch((error: unknown) => this.recover(error));
      this.changed();
    }
    this.busy = false;
  }

  private async play(input: Input): Promise<void> {
    // With the turn named, a move made on a stale picture, as in a second tab, is refused.
    const body = { ...input, format: "frame", expectedTurn: this.showing?.step.view.turn };
    const answer = await api<Schema<"InputResponse">>(`${this.path}/input`, {
      body,
      token: this.game.key,
    });
    const changes = answer.changes ?? [];
    this.note = "";
    this.pauseMs =
      changes.length > 1 ? Math.min(TRAVEL_STEP_MS, LONGEST_JOURNEY_MS / changes.length) : STEP_MS;
    for (const change of changes.slice(0, -1)) {
      if (this.showing) this.showing = onTo(this.showing, nextStep(this.showing.step, { change }));
      this.changed();
      if (this.waiting.length === 0)
        await new Promise((resolve) => setTimeout(resolve, this.pauseMs));
    }
    if (answer.turnsPlayed > 0) this.show(answer.scene as Frame);
    if (answer.stop !== "done" && answer.stop !== "ended")
      this.note = answer.miss?.reason ?? `Stopped: ${answer.stoppedBecause}`;
  }

  /** The input may or may not have been played, so the arena is asked how things stand. */
  private async recover(error: unknown): Promise<void> {
    this.waiting = [];
    const overtaken = error instanceof ApiError && error.status === 409;
    this.note = overtaken ? "" : messageOf(error);
    await this.refresh().catch((again: unknown) => {
      if (again instanceof ApiError && again.status === 401) this.error = again;
    });
  }

  private async refresh(): Promise<void> {
    this.show(
      await api<Frame>(`${this.path}/scene`, { query: { format: "frame" }, token: this.game.key }),
    );
  }

  private show(frame: Frame): void {
    this.showing = onTo(this.showing, { view: viewOf(frame) });
  }

  private async recall(): Promise<void> {
    const entries = await entriesBefore(this.game.gameId, this.showing?.step.view.turn ?? 0);
    this.showing &&= withEarlier(this.showing, entries);
    this.changed();
  }
}
