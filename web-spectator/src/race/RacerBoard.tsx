import "../board/board.css";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Ghost } from "../board/ghosts";
import { Meter } from "../board/Hud";
import { useRenderer } from "../board/useRenderer";
import { describeResult } from "../game/describe";
import { cssColour } from "../game/view";
import { count } from "../ui/format";
import type { Line } from "./lines";
import type { Racer } from "./racers";
import { ordinal, type Standing } from "./standings";
import type { Scene } from "./useScene";

interface Props {
  standing: Standing;
  racers: Racer[];
  scene: Scene | undefined;
  pauseMs: number;
  /** Whether anybody is ahead yet. */
  placed: boolean;
  /** Whether the whole race has ended. */
  over: boolean;
  /** What it has just done, if anything. */
  news: Line | undefined;
  /** Whether its name leads to its own game. */
  linked: boolean;
}

/** One racer: its place, its board with the others as ghosts, and its latest reasoning, or else its log. */
export function RacerBoard(props: Props): VNode {
  const { standing, racers, scene, pauseMs, placed, over, news, linked } = props;
  const { racer, place, score, out } = standing;
  const shot = scene?.shots.get(racer.key);
  const view = shot?.view;
  const ghosts = useMemo(() => scene && ghostsOf(racer, racers, scene), [racer, racers, scene]);
  const [canvas, renderer] = useRenderer(view, pauseMs, { ghosts });
  useLayoutEffect(() => renderer?.camera.closeUp(), [renderer]);
  const leads = placed && place === 1;
  const behind = scene && view && !out && view.turn < scene.turn;
  return (
    <li
      class="racer"
      data-leads={leads}
      data-ending={out ? racer.ending : undefined}
      style={{ "--racer": cssColour(racer.colour) }}
    >
      <div class="racer-head">
        <b class="racer-tag">{racer.tag}</b>
        {linked && !racer.par ? (
          <a
            class="racer-name"
            aria-label={racer.name}
            href={`/spectate/${racer.gameId}?turn=${view?.turn ?? 0}`}
          >
            <Name of={racer} />
          </a>
        ) : (
          <span class="racer-name">
            <Name of={racer} />
          </span>
        )}
        <b class="racer-score" title="Score">
          {score}
        </b>
      </div>
      <div class="racer-state">
        <b class="racer-place">{placed ? ordinal(place) : "–"}</b>
        <Meter
          label={`Hit points of ${racer.name}`}
          value={view?.player.hp ?? 0}
          most={view?.player.maxHp ?? 1}
        />
        <span>
          Floor {view?.floor.number ?? 1}
          {behind && ` · turn ${count(view.turn)}`}
        </span>
      </div>
      <div class="board" data-turn={view?.turn} data-ghosts={ghosts?.length}>
        <canvas ref={canvas} class="tiles plain" aria-hidden="true" />
        {out ? (
          <div class="racer-result">
            {over && leads && <strong>Winner</strong>}
            <b>{describeResult(racer)}</b>
            <span>turn {count(racer.turn)}</span>
          </div>
        ) : (
          news?.headline && (
            <b key={`${news.turn} ${news.kind}`} class="racer-news" aria-hidden="true">
              {news.headline}
            </b>
          )
        )}
      </div>
      <p class="racer-reasoning">
        {shot?.reasoning ? (
          <span>{shot.reasoning}</span>
        ) : (
          <span class="muted">{view?.log.at(-1)?.text}</span>
        )}
      </p>
    </li>
  );
}

/** Similar names differ in their last word, so a name that is too long loses its middle. */
function Name({ of: { name } }: { of: Racer }): VNode {
  const [, start = name, last] = /^([ -~]{4,}[-_ ])([!-~]{1,8})$/.exec(name) ?? [];
  return (
    <>
      <span>{start}</span>
      {last}
    </>
  );
}

/** The others on its floor. One that has left the dungeon is gone, and a dead one lies there. */
function ghostsOf(racer: Racer, racers: Racer[], { shots, before }: Scene): Ghost[] {
  const floor = shots.get(racer.key)?.view.floor.number;
  return racers.flatMap(({ key, colour, tag, ending, turn }) => {
    const [view, earlier] = [shots.get(key)?.view, before.get(key)?.view];
    if (!view || key === racer.key || view.floor.number !== floor) return [];
    if (ending && ending !== "death" && view.turn === turn) return [];
    const from = earlier?.floor.number === floor ? earlier.player : undefined;
    return [{ at: view.player, from, colour, tag, dead: view.player.hp <= 0 }];
  });
}
