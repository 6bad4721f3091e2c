import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { api, ApiError } from "../api/client";
import type { Schema } from "../api/types";
import { useLoad } from "../api/useLoad";
import { ErrorState, Loading } from "../ui/States";
import { useDelay } from "../ui/useDelay";
import { Footage } from "./Footage";
import { linesOf } from "./lines";
import { type Race, type Racer, racersOf } from "./racers";
import { RaceStage } from "./RaceStage";
import { BEAT_MS, scheduleOf, SKIPPING } from "./schedule";
import { pagesFrom, useScene } from "./useScene";

const FEWEST_SECONDS = 5;
const RESULT_MS = 2500;
const ERROR_MS = 3000;
/** A short race is played more slowly, up to this. */
const LONGEST_BEAT_MS = 350;
const SEALED = 403;
const SEALED_ATTEMPTS = 10;
const SEALED_PAUSE_MS = 1500;

interface Props {
  /** Finished games of one dungeon. A name replaces the agent's. */
  racers: { gameId: string; name?: string }[];
  /** At most this long from the first picture to `onEnd`, a look at the result included. */
  seconds: number;
  paused?: boolean;
  /** Also called if the race cannot be shown, once the reason has been. */
  onEnd?: () => void;
}

/** A race that plays by itself, with no controls. It fills its box. */
export function RaceShow({ racers: entered, ...show }: Props): VNode {
  const games = entered.map(({ gameId }) => gameId).join(",");
  const names = JSON.stringify(Object.fromEntries(entered.map((each) => [each.gameId, each.name])));
  const { data, error } = useLoad((signal) => onceUnsealed(games, signal), [games]);
  const racers = useMemo(
    () => data && racersOf(data, JSON.parse(names) as Record<string, string>),
    [data, names],
  );
  if (error) return <Failed error={error} onEnd={show.onEnd} />;
  if (!racers || !data?.dungeon) return <Loading />;
  return <Playing key={games} dungeon={data.dungeon} racers={racers} {...show} />;
}

/** A contest's games stay sealed for some seconds after its close. */
async function onceUnsealed(games: string, signal: AbortSignal): Promise<Race> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await api<Race>("/api/races", { query: { games }, signal });
    } catch (error) {
      const sealed = error instanceof ApiError && error.status === SEALED;
      if (!sealed || attempt === SEALED_ATTEMPTS) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, SEALED_PAUSE_MS));
  }
}

function Playing(
  props: Omit<Props, "racers"> & { dungeon: Schema<"RaceDungeon">; racers: Racer[] },
): VNode {
  const { dungeon, racers, paused = false, onEnd } = props;
  const playMs = 1000 * Math.max(FEWEST_SECONDS, props.seconds) - RESULT_MS;
  const [footage] = useState(() => new Footage());
  const lines = useMemo(() => linesOf(racers), [racers]);
  const beats = useMemo(
    () => scheduleOf(racers, lines, Math.floor(playMs / BEAT_MS)),
    [racers, lines, playMs],
  );
  const beatMs = Math.min(LONGEST_BEAT_MS, playMs / beats.length);
  const [elapsedMs, setElapsedMs] = useState(0);
  const index = Math.min(beats.length - 1, Math.round(elapsedMs / beatMs));
  const turn = beats[index] ?? 0;
  const { scene, error } = useScene(footage, racers, turn, pagesFrom(beats, index));
  const ended = elapsedMs + beatMs >= (beats.length - 1) * beatMs + RESULT_MS;
  const running = scene !== undefined && !paused && !ended;

  // The clock does not wait for pictures, so a slow network or browser cannot make the show late.
  useEffect(() => {
    if (!running) return;
    let last = performance.now();
    const timer = setInterval(() => {
      const passed = performance.now() - last;
      last += passed;
      setElapsedMs((before) => before + passed);
    }, beatMs);
    return () => clearInterval(timer);
  }, [running, beatMs]);
  useDelay(ended ? 0 : undefined, onEnd);

  if (error && !scene) return <Failed error={error} onEnd={onEnd} />;
  return (
    <RaceStage
      dungeon={dungeon}
      racers={racers}
      lines={lines}
      scene={scene}
      end={beats.at(-1) ?? 0}
      pauseMs={beatMs}
      note={running && (beats[index + 1] ?? turn) - turn > 1 && SKIPPING}
    />
  );
}

function Failed({ error, onEnd }: { error: unknown; onEnd: Props["onEnd"] }): VNode {
  useDelay(ERROR_MS, onEnd);
  return <ErrorState error={error} />;
}
