/** Racers for the unit tests. */
import { type Racer, racersOf } from "./racers";

type Sketch = Partial<Omit<Racer, "progress">> & {
  /** Each is a turn, a floor and a score. */
  steps?: [number, number, number][];
};

export function testRacers(...sketches: Sketch[]): Racer[] {
  const racers = sketches.map(({ steps = [], ...given }, seat) => ({
    gameId: `game-${seat}`,
    par: false,
    agent: ["Ada", "Bo", "Cy"][seat] ?? `racer ${seat}`,
    turn: 100,
    moments: [],
    progress: [[0, 1, 0] as const, ...steps].map(([turn, floor, score]) => ({
      turn,
      floor,
      score,
    })),
    ...given,
  }));
  return racersOf({ racers, full: false });
}
