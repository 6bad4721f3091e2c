import { afterEach, expect, test, vi } from "vitest";
import type { StreamEvent } from "../game/stream";
import { Footage, KEPT_SHOTS } from "./Footage";
import { range } from "./schedule";
import { testRacers } from "./testRacers";

const frame = { turn: 0, floor: { width: 1, height: 1 }, tiles: [] };
const { signal } = new AbortController();

/** Answers as the arena does, and gives the list of what was asked. */
function serveSamples(): string[] {
  const asked: string[] = [];
  vi.stubGlobal("fetch", (address: string) => {
    asked.push(decodeURIComponent(address));
    const turns = new URL(address, "http://arena").searchParams.get("turns")?.split(",") ?? [];
    const samples = turns.map((turn) => ({ turn: Number(turn), change: { turn: Number(turn) } }));
    return Promise.resolve(Response.json({ frame, samples }));
  });
  return asked;
}

afterEach(() => vi.unstubAllGlobals());

test("a game that has ended stays at its last turn, and is not asked for again", async () => {
  const asked = serveSamples();
  const racers = testRacers({ gameId: "g", turn: 5 }, { gameId: "g", par: true });
  const footage = new Footage();
  await footage.load(racers, [0, 10, 20], signal);
  await footage.load(racers, [30], signal);
  expect(asked).toEqual([
    "/api/games/g/samples?turns=0,5",
    "/api/games/g/samples?turns=0,10,20&par=true",
    "/api/games/g/samples?turns=30&par=true",
  ]);
  expect(racers.map((racer) => footage.at(racer, 30)?.view.turn)).toEqual([5, 30]);
});

test("a stream moves a racer on, keeps its last reasoning, and forgets its oldest turns", () => {
  const footage = new Footage();
  const push = (type: string, data: object): void =>
    footage.push({ type, data: { gameId: "game-0", ...data } } as StreamEvent);
  push("frame", { frame, reasoning: "a plan" });
  range(1, 501).forEach((turn) => push("turn", { change: { turn } }));

  expect(
    testRacers({ turn: 0 }).map((racer) => ({
      latest: footage.at(racer, 9000),
      kept: range(0, 501).filter((turn) => footage.at(racer, turn)).length,
    })),
  ).toMatchObject([{ latest: { view: { turn: 500 }, reasoning: "a plan" }, kept: KEPT_SHOTS }]);
});
