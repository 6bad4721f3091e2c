import "./lists.css";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../api/client";
import type { Schema } from "../api/types";
import { useLoad } from "../api/useLoad";
import { Panel } from "../ui/Surfaces";
import { raceLink } from "./links";

const SECONDS = 60;
const WAITING_MS = 10_000;

/** The front page's section: the newest race, and then whichever is newest once that has played. */
export function FeaturedRace(): VNode | null {
  const [round, setRound] = useState(0);
  const [found, setFound] = useState(false);
  const [paused, setPaused] = useState(
    () => matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  const { data, reload } = useLoad(
    (signal) => api<Schema<"Lineups">>("/api/races/recent", { signal }),
    [],
    found ? undefined : WAITING_MS,
  );
  const lineup = data?.lineups[0];
  useEffect(() => setFound(lineup !== undefined), [lineup]);
  if (!lineup) return null;
  return (
    <Panel
      title="The latest race"
      actions={
        <>
          <button onClick={() => setPaused(!paused)}>
            {paused ? "Play the race" : "Pause the race"}
          </button>
          <a class="button" href={raceLink(lineup.games.map(({ gameId }) => gameId))}>
            Watch it all
          </a>
          <a class="button" href="/race">
            Start a race
          </a>
        </>
      }
    >
      <ShownInView
        lineup={lineup}
        round={round}
        paused={paused}
        onEnd={() => {
          setRound(round + 1);
          reload();
        }}
      />
    </Panel>
  );
}

/** Neither its code nor its frames are fetched until it is scrolled to, and it rests out of view. */
function ShownInView(props: {
  lineup: Schema<"Lineup">;
  round: number;
  paused: boolean;
  onEnd: () => void;
}): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [inView, setInView] = useState<boolean>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      const now = entries.at(-1)?.isIntersecting;
      setInView((before) => (now ? true : before && false));
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const seen = inView !== undefined;
  const show = useLoad(async () => (seen ? import("./RaceShow") : undefined), [seen]).data;
  return (
    <div class="featured-race" ref={box}>
      {show && (
        <show.RaceShow
          key={props.round}
          racers={props.lineup.games}
          seconds={SECONDS}
          paused={props.paused || !inView}
          onEnd={props.onEnd}
        />
      )}
    </div>
  );
}
