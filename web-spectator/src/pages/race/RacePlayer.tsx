import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../api/client";
import type { Schema } from "../../api/types";
import { Footage } from "../../race/Footage";
import { linesOf } from "../../race/lines";
import type { Racer } from "../../race/racers";
import { RaceStage } from "../../race/RaceStage";
import { BEAT_MS, scheduleOf } from "../../race/schedule";
import { useScene } from "../../race/useScene";
import { Notice } from "../../ui/Surfaces";
import { useLinkedTurn, useTurnInAddress } from "../../ui/useTurnInAddress";
import { noteAt, paceAt } from "./pace";
import { RaceControls } from "./RaceControls";
import { RaceScrubber } from "./RaceScrubber";
import { useStreams } from "./useStreams";

/** With dull stretches skipped, no race takes longer at normal speed. */
const LONGEST_RACE_MS = 180_000;

interface Props {
  dungeon: Schema<"RaceDungeon">;
  racers: Racer[];
  /** Stops the clock, as behind a dialog. */
  held: boolean;
  /** Called when a running game ends. */
  onEnding: () => void;
}

/** A race with its clock and controls, finished or live. */
export function RacePlayer({ dungeon, racers, held, onEnding }: Props): VNode {
  const [footage] = useState(() => new Footage());
  const running = racers.filter(({ ending }) => !ending);
  const connected = useStreams(footage, running, onEnding);
  const furthest = (of: Racer[]): number => Math.max(...of.map((each) => footage.lastTurn(each)));
  const end = furthest(racers);
  const live = running.length > 0 ? furthest(running) : undefined;

  const opening = useLinkedTurn();
  const [wanted, setTurn] = useState(opening ?? live ?? 0);
  const turn = Math.max(0, Math.min(end, wanted));
  const [playing, setPlaying] = useState(
    () => opening === undefined && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  const [speed, setSpeed] = useState(1);
  const [skipping, setSkipping] = useState(true);
  const lines = useMemo(() => linesOf(racers), [racers]);
  const beats = useMemo(
    () => scheduleOf(racers, lines, LONGEST_RACE_MS / BEAT_MS),
    [racers, lines],
  );
  const pace = paceAt(turn, { beats: skipping ? beats : undefined, live, end });
  const { scene, here, error } = useScene(footage, racers, turn, playing ? pace.pages : []);

  // The timer reads the newest pace, so that a stream's turns do not keep starting it again.
  const latest = useRef({ pace, live });
  latest.current = { pace, live };
  const moving = playing && !held && here && pace.next > turn;
  // A plain effect is cleaned up a frame late, and its timer would step on after a seek.
  useLayoutEffect(() => {
    if (!moving) return;
    const timer = setTimeout(
      () => setTurn(latest.current.pace.next),
      latest.current.pace.stayMs / speed,
    );
    return () => clearTimeout(timer);
  }, [moving, turn, speed]);

  // Whoever joins a race in which nobody was playing is followed from where they are.
  const isLive = live !== undefined;
  useEffect(() => {
    if (isLive) setTurn((now) => Math.min(now, latest.current.live ?? now));
  }, [isLive]);

  const over = !isLive && turn === end;
  const noteTurn = useTurnInAddress(playing ? undefined : turn);
  const note = playing && !held && !error && noteAt(turn, pace, live);
  const box = useRef<HTMLDivElement>(null);
  function stopAt(to: number): void {
    setPlaying(false);
    setTurn(to);
  }
  return (
    <div
      class="race-box"
      ref={box}
      style={{ "--rows": Math.ceil(racers.length / 2) }}
      onClick={({ target }) => {
        // Back from a racer's own page returns to this turn, or to the live one.
        if (!isLive && target instanceof HTMLAnchorElement) noteTurn(turn);
      }}
    >
      <RaceStage
        dungeon={dungeon}
        racers={racers}
        lines={lines}
        scene={scene}
        end={end}
        pauseMs={Math.min(BEAT_MS, pace.stayMs) / speed}
        note={connected ? note : "Reconnecting…"}
        onSeek={stopAt}
      >
        {Boolean(error) && <Notice tone="bad">{messageOf(error)}</Notice>}
        <RaceControls
          turn={turn}
          end={end}
          lines={lines}
          state={over ? "over" : playing ? "playing" : "paused"}
          onPlaying={(play) => {
            if (over) setTurn(0);
            setPlaying(play);
          }}
          onSeek={stopAt}
          onLive={
            isLive
              ? () => {
                  setTurn(live);
                  setPlaying(true);
                }
              : undefined
          }
          speed={speed}
          onSpeed={setSpeed}
          skipping={skipping}
          onSkipping={setSkipping}
          screen={box}
        >
          <RaceScrubber racers={racers} lines={lines} turn={turn} end={end} onSeek={stopAt} />
        </RaceControls>
      </RaceStage>
    </div>
  );
}
