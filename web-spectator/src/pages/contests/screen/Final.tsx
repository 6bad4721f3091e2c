import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { capitalised, plural } from "../../../ui/format";
import { useDelay } from "../../../ui/useDelay";
import { useKeys } from "../../../ui/useKeys";
import { useQuery } from "../../../ui/useQuery";
import { type Contest, entrantsText, type Results, roundWord, shortAddress } from "../contest";
import { placesAfter } from "../rounds";
import { Heat } from "./Heat";
import { Ladder } from "./Ladder";
import { Podium, verdictOf } from "./Podium";
import { Screen } from "./Screen";
import {
  type Beat,
  bestText,
  lastNewsOf,
  lastRungsOf,
  newsOf,
  onPodium,
  racersOf,
  rungsOf,
  type Scene,
  scriptOf,
} from "./script";

const NEXT_BEAT = { before: "scored", scored: "moved" } as const;
const BEAT_MS: Record<Beat, number> = { before: 1200, scored: 2600, moved: 6000 };
const BRIEF_BEAT_MS: Record<Beat, number> = { before: 100, scored: 900, moved: 1800 };

/** Plays by itself once it is started. The scene is in the address, so a reload goes on from there. */
export function Final({ contest, results }: { contest: Contest; results: Results }): VNode {
  const { entrants } = results;
  const script = useMemo(() => scriptOf(entrants, contest.games), [entrants, contest.games]);
  const [query, setQuery] = useQuery();
  const at = script[Number(query.scene)] ? Number(query.scene) : 0;
  const scene = script[at] ?? { kind: "opening" };
  const [paused, setPaused] = useState(false);
  const [reached, reach] = useState<{ at: number; beat: Beat }>();
  const beat = reached?.at === at ? reached.beat : "before";
  const running = scene.kind === "race" || scene.kind === "reveal";

  function go(steps: number): void {
    if (!script[at + steps]) return;
    reach(undefined);
    setQuery({ scene: at + steps || undefined });
  }
  // A pause holds the scene, and lets its beats play, so that a host can step through by hand.
  const waits = scene.kind !== "reveal" || (paused && beat === "moved");
  useDelay(
    waits ? undefined : (scene.brief ? BRIEF_BEAT_MS : BEAT_MS)[beat],
    () => (beat === "moved" ? go(1) : reach({ at, beat: NEXT_BEAT[beat] })),
    at,
  );
  useKeys(({ key }) => {
    if (key === " " && running) setPaused(!paused);
    else if ([" ", "ArrowRight", "PageDown"].includes(key)) go(1);
    else if (["ArrowLeft", "PageUp"].includes(key)) go(-1);
    else return false;
    return true;
  });

  const controls = script.length > 1 && (
    <>
      <button class="compact" title="←" disabled={at === 0} onClick={() => go(-1)}>
        Back
      </button>
      <button class="compact" title="Space" disabled={!running} onClick={() => setPaused(!paused)}>
        {paused && running ? "Go on" : "Pause"}
      </button>
      <button class="compact" title="→" disabled={!script[at + 1]} onClick={() => go(1)}>
        Next
      </button>
    </>
  );
  const { body, ...frame } = staged({
    contest,
    results,
    scene,
    beat,
    paused,
    next: script[at + 1] && (() => go(1)),
  });
  return (
    <Screen contest={contest} controls={controls} {...frame}>
      {body}
    </Screen>
  );
}

interface Moment {
  contest: Contest;
  results: Results;
  scene: Scene;
  beat: Beat;
  paused: boolean;
  next?: () => void;
}

/** What the screen shows at one moment of the final. */
function staged({ contest, results, scene, beat, paused, next }: Moment): {
  body: VNode;
  headline?: string;
  corner?: VNode;
  caption?: string;
} {
  const { entrants, dungeons } = results;
  const round = roundWord(contest);
  switch (scene.kind) {
    case "opening":
      return {
        caption: next && "Space pauses, the arrow keys step, and F fills the screen.",
        body: (
          <div class="title-card">
            <h2>The Final</h2>
            <p>
              {next
                ? `${entrantsText(contest)}, ${plural(contest.games, round)}`
                : "Nobody played."}
            </p>
            {next && (
              <button class="primary" onClick={next}>
                Start the final
              </button>
            )}
          </div>
        ),
      };
    case "race":
    case "reveal": {
      const { number } = scene;
      const dungeon = dungeons[number - 1];
      const name = dungeon?.trial
        ? `${capitalised(dungeon.trial.family)}, level ${dungeon.trial.level}`
        : dungeon?.title;
      const title = `${capitalised(round)} ${number}`;
      const corner = (
        <p class="round">
          <span class="eyebrow">{round}</span> {number}
          <span class="muted">/{contest.games}</span>
        </p>
      );
      if (scene.kind === "race") {
        const racers = racersOf(entrants, number);
        return {
          corner,
          headline: name ?? title,
          body: <Heat key={number} title={title} racers={racers} paused={paused} onEnd={next} />,
        };
      }
      const rungs = (scene.last ? lastRungsOf : rungsOf)(entrants, number, beat);
      const news = (scene.last ? lastNewsOf : newsOf)(entrants, number);
      return {
        corner,
        headline: beat === "moved" ? news : `The points of ${round} ${number}`,
        caption: bestText(entrants, number, beat),
        body: <Ladder rungs={rungs} scale={placesAfter(entrants, number)[0]?.score} />,
      };
    }
    case "podium":
      return {
        body: <Podium places={onPodium(entrants, contest.games)} verdict={verdictOf(contest)} />,
      };
    case "standings":
      return {
        headline: "Final standings",
        caption: `Every replay is at ${shortAddress(contest)}`,
        body: (
          <Ladder
            turnsPages
            rungs={placesAfter(entrants, contest.games).map(({ entrant, rank, score }) => ({
              id: entrant.entrantId,
              name: entrant.agent,
              rank,
              score,
            }))}
          />
        ),
      };
  }
}
