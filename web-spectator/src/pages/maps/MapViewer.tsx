import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { CopyButton } from "../../ui/CopyButton";
import { download } from "../../ui/download";
import { draftOfMap, EDITOR, openDraft } from "../play/editor/drafts";
import { paint } from "./paint";

interface Props {
  making: Schema<"MapMaking">;
  /** Another map is on its way. */
  outdated: boolean;
  heat: boolean;
  setHeat: (on: boolean) => void;
}

const FILM_MS = 6000;
const LONGEST_STEP_MS = 700;

/** A map, and the film of its making. */
export function MapViewer({ making, outdated, heat, setHeat }: Props): VNode {
  const { map, steps, distances } = making;
  const last = Math.max(0, steps.length - 1);
  const [playing, setPlaying] = useState(false);
  const [place, setPlace] = useState({ making, step: last });
  // A new map shows finished, unless its film has been asked for.
  const step = place.making === making ? place.step : playing ? 0 : last;
  const setStep = (to: number) => setPlace({ making, step: to });
  const canvas = useRef<HTMLCanvasElement>(null);
  const rows = steps[step]?.rows ?? map.rows;
  const fileName = `${map.generator}-${map.seed.replace(/[^\w-]/g, "_")}`;

  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, rows, heat && step === last ? distances : undefined);
  }, [rows, heat, step, last, distances]);

  useEffect(() => {
    if (!playing || outdated) return;
    const timer = setTimeout(
      () => {
        setPlace({ making, step: Math.min(last, step + 1) });
        setPlaying(step + 1 < last);
      },
      Math.min(LONGEST_STEP_MS, FILM_MS / last),
    );
    return () => clearTimeout(timer);
  }, [playing, outdated, making, step, last]);

  function togglePlay(): void {
    if (step === last) setStep(0);
    setPlaying(!playing);
  }

  function seek(to: number): void {
    setPlaying(false);
    setStep(to);
  }

  function savePicture(): void {
    const picture = document.createElement("canvas");
    paint(picture, map.rows, heat ? distances : undefined);
    picture.toBlob((blob) => blob && download(blob, `${fileName}.png`));
  }

  return (
    <section class="panel map-viewer" aria-label="Map" aria-busy={outdated}>
      <canvas
        ref={canvas}
        class="pixelated"
        role="img"
        aria-label={`A ${map.width} by ${map.height} map from ${map.generator}`}
      />
      {last > 0 ? (
        <div class="row map-film">
          <button onClick={togglePlay}>{playing ? "Pause" : "Watch it being made"}</button>
          <input
            type="range"
            aria-label="Step"
            min={0}
            max={last}
            value={step}
            onInput={(event) => seek(event.currentTarget.valueAsNumber)}
          />
          <output class="small">
            {step + 1}/{steps.length}: {steps[step]?.caption}
          </output>
        </div>
      ) : (
        <p class="muted small">This map is too large to show step by step.</p>
      )}
      <div class="row">
        <label class="check">
          <input
            type="checkbox"
            checked={heat}
            onChange={(event) => setHeat(event.currentTarget.checked)}
          />
          Distance as heat
        </label>
        <button onClick={savePicture}>Download PNG</button>
        <button onClick={() => download(new Blob([`${map.rows.join("\n")}\n`]), `${fileName}.txt`)}>
          Download text
        </button>
        <a
          class="button"
          href={EDITOR}
          onClick={() => openDraft(draftOfMap(`${map.generator} map ${map.seed}`, map.rows))}
        >
          Open in the level editor
        </a>
        <CopyButton text={location.href} label="Copy link" />
      </div>
      <p class="muted small">{summary(making)}</p>
    </section>
  );
}

function summary({ map, distances }: Schema<"MapMaking">): string {
  const open = distances.filter((distance) => distance >= 0).length;
  const walk = distances[map.rows.join("").indexOf(">")] ?? 0;
  return `${Math.round((100 * open) / distances.length)}% open. It is ${walk} steps from the stairs up (green) to the stairs down (red). Doors are brown.`;
}
