import { api, causeOf, isOutage } from "../../api/client";
import type { Schema } from "../../api/types";
import { entriesBefore } from "../../game/Reel";
import { nextStep, onTo, type Showing, withEarlier } from "../../game/step";
import { type Frame, viewOf } from "../../game/view";
import { giveUp, type OpenGame, renewed, rewindGame } from "./player";
import { hasStatus, inPlayersWords } from "./refusals";

export type Input = Pick<Schema<"Input">, "affordance" | "click" | "actions" | "key">;
export type Choice = Schema<"Affordance">;

type Rewind = "undo" | "restart";

const MOST_WAITING = 8;

const STEP_MS = 130;
const TRAVEL_STEP_MS = 55;
/** However long a journey is, it is shown within this time. */
const LONGEST_JOURNEY_MS = 2000;
const RECONNECT_MS = 2000;

/** One's own game: sends inputs one after the other, and shows the turns that each one played. */
export class Table {
  showing: Showing | undefined;
  pauseMs = STEP_MS;
  /** Why the last input stopped, or did nothing. */
  note = "";
  /** What a bot would be offered now. It is known only after an input. */
  choices: Choice[] = [];
  /** The game that is shown, which is not yet `game` while a rewind is on its way. */
  shownId: string | undefined;
  /** Whether it ended at its turn limit. */
  capped = false;
  /** Why the game cannot be shown at all. */
  error: unknown;
  busy = false;
  private waiting: (Input | Rewind)[] = [];
  /** The turns at which inputs began, so that an undo takes back a whole journey. */
  private marks: number[] = [];
  private reconnecting: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  constructor(
    public game: OpenGame,
    private readonly changed: () => void,
  ) {}

  get over(): boolean {
    return this.showing !== undefined && this.showing.step.view.outcome.status !== "in_progress";
  }

  private get turn(): number {
    return this.showing?.step.view.turn ?? 0;
  }

  private get path(): string {
    return `/api/agent/games/${this.game.gameId}`;
  }

  async open(): Promise<void> {
    this.error = undefined;
    try {
      await this.refresh();
      void this.recall();
    } catch (error) {
      this.error = error;
      if (isOutage(error)) this.later(() => this.open());
    }
    this.changed();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.reconnecting);
  }

  /** Quietly shows how the game stands, which another tab or a time-out may have changed. */
  catchUp(game = this.game): void {
    if (this.busy) return;
    this.game = game;
    if (this.error) void this.open();
    else this.refresh().then(this.changed, () => undefined);
  }

  send(input: Input): void {
    if (!this.over) this.queue(input);
  }

  rewind(how: Rewind): void {
    this.queue(how);
  }

  async giveUp(): Promise<void> {
    await giveUp(this.game)
      .then(() => this.refresh())
      .catch((error: unknown) => this.recover(error));
    this.changed();
  }

  async loadChoices(signal: AbortSignal): Promise<Choice[]> {
    const options = { token: this.game.key, signal };
    return (await api<Schema<"AffordanceList">>(`${this.path}/affordances`, options)).affordances;
  }

  private queue(next: Input | Rewind): void {
    if (this.waiting.length >= MOST_WAITING) return;
    this.waiting.push(next);
    if (!this.busy) void this.work();
  }

  private async work(): Promise<void> {
    this.busy = true;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      if (typeof next === "string") await this.goBack(next);
      else if (!this.over) await this.play(next).catch((error: unknown) => this.recover(error));
      this.changed();
    }
    this.busy = false;
  }

  private async play(input: Input): Promise<void> {
    // With the turn named, a move made on a stale picture, as in a second tab, is refused.
    const expectedTurn = this.turn;
    const answer = await api<Schema<"InputResponse">>(`${this.path}/input`, {
      body: { ...input, format: "frame", expectedTurn },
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
    if (answer.turnsPlayed > 0) {
      this.marks.push(expectedTurn);
      await this.show(answer.scene as Frame);
    }
    this.choices = answer.affordances;
    if (answer.stop !== "done" && answer.stop !== "ended")
      this.note = answer.miss?.reason ?? `Stopped: ${answer.stoppedBecause}`;
  }

  /** Each rewind is a new game, so undos that have piled up go as one. */
  private async goBack(how: Rewind): Promise<void> {
    let turn = how === "restart" ? 0 : this.markBefore(this.turn);
    while (this.waiting[0] === "undo") {
      this.waiting.shift();
      turn = this.markBefore(turn);
    }
    if (turn === this.turn && !this.over) return;
    try {
      this.game = await rewindGame(this.game, turn);
      this.marks = this.marks.filter((mark) => mark < turn);
      this.note = "";
      this.pauseMs = 0;
      await this.refresh().catch((error: unknown) => this.recover(error));
    } catch (refusal) {
      this.waiting = [];
      this.note = causeOf(refusal);
      await this.refresh().catch(() => undefined);
    }
  }

  private markBefore(turn: number): number {
    return this.marks.findLast((mark) => mark < turn) ?? Math.max(0, turn - 1);
  }

  /** The input may or may not have been played, so the arena is asked how things stand. */
  private async recover(error: unknown, shown = this.showing?.step.view): Promise<void> {
    this.waiting = [];
    try {
      await this.refresh();
      const movedOn = this.over || this.turn !== shown?.turn;
      if (movedOn) this.note = "";
      else if (isOutage(error) || hasStatus(error, 401))
        this.note = "That did not reach the arena. Try it again.";
      else this.note = inPlayersWords(error);
    } catch (again) {
      if (hasStatus(again, 401, 403, 404)) this.error = again;
      this.note = isOutage(again) ? `${causeOf(again)} Reconnecting…` : inPlayersWords(again);
      if (isOutage(again)) this.later(() => this.recover(error, shown).then(this.changed));
    }
  }

  private later(attempt: () => Promise<void>): void {
    clearTimeout(this.reconnecting);
    if (!this.closed) this.reconnecting = setTimeout(() => void attempt(), RECONNECT_MS);
  }

  private async refresh(): Promise<void> {
    const { showing, game } = this;
    const frame = await this.scene<Frame>("frame").catch(async (error: unknown) => {
      const again = hasStatus(error, 401) ? await renewed(game) : undefined;
      if (!again) throw error;
      this.game = again;
      return this.scene<Frame>("frame");
    });
    // An input that was answered meanwhile has shown something newer.
    if (this.showing?.step === showing?.step) await this.show(frame);
  }

  private scene<T>(format: string): Promise<T> {
    return api<T>(`${this.path}/scene`, { query: { format }, token: this.game.key });
  }

  private async show(frame: Frame): Promise<void> {
    const { outcome } = frame;
    // The turn limit and a player who has left both end a game as a time-out.
    const timedOut = outcome.status === "abandoned" && outcome.reason === "timeout";
    this.capped =
      timedOut && !frame.trial && frame.turn >= (await this.scene<Schema<"Scene">>("json")).turnCap;
    this.choices = [];
    this.shownId = this.game.gameId;
    this.showing = onTo(this.showing, { view: viewOf(frame) });
  }

  private async recall(): Promise<void> {
    const entries = await entriesBefore(this.game.gameId, this.turn);
    this.showing &&= withEarlier(this.showing, entries);
    this.changed();
  }
}
