import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import type { Replay } from "../../game/useReplay";
import { Switch } from "../../ui/Switch";
import { useKeys } from "../../ui/useKeys";

const SPEEDS = [0.5, 1, 2, 4, 8, 16];
const LONG_STEP = 10;

/** Pixel shapes on a grid of 12, pointing forward. */
const SHAPES = {
  play: "M4 2h1v1h2v1h1v1h2v2H8v1H7v1H5v1H4z",
  pause: "M3 2h2v8H3zM7 2h2v8H7z",
  step: "M4 3h2v1h1v1h1v2H7v1H6v1H4V8h1V7h1V5H5V4H4z",
  skip: "M3 3h1v1h1v1h2v2H5v1H4v1H3zM8 3h1v6H8z",
};

interface Props {
  replay: Replay;
  turns: number;
  moments: Schema<"Timeline">["moments"];
  speed: number;
  onSpeed: (speed: number) => void;
  reveal: boolean;
  onReveal: (reveal: boolean) => void;
  asText: boolean;
  onAsText: (asText: boolean) => void;
}

/** A replay's buttons, and their keys. */
export function Transport({
  replay,
  turns,
  moments,
  speed,
  onSpeed,
  reveal,
  onReveal,
  asText,
  onAsText,
}: Props): VNode {
  const { turn, playing } = replay;
  const stopAt = (to: number) => (): void => {
    replay.setPlaying(false);
    replay.seek(to);
  };
  const toggle = (): void => replay.setPlaying(!playing);
  const previous = stopAt(moments.findLast((moment) => moment.turn < turn)?.turn ?? 0);
  const next = stopAt(moments.find((moment) => moment.turn > turn)?.turn ?? turns);

  useKeys((event) => {
    const stride = event.shiftKey ? LONG_STEP : 1;
    const commands: Record<string, () => void> = {
      " ": toggle,
      ArrowLeft: stopAt(turn - stride),
      ArrowRight: stopAt(turn + stride),
      Home: stopAt(0),
      End: stopAt(turns),
      "[": previous,
      "]": next,
      m: () => onReveal(!reveal),
      v: () => onAsText(!asText),
    };
    commands[event.key]?.();
    return event.key in commands;
  });

  return (
    <div class="row transport">
      <Key label="Previous key moment" hint="[" shape="skip" backward onClick={previous} />
      <Key label="Step back" hint="←" shape="step" backward onClick={stopAt(turn - 1)} />
      <Key
        label={playing ? "Pause" : "Play"}
        hint="space"
        shape={playing ? "pause" : "play"}
        onClick={toggle}
      />
      <Key label="Step forward" hint="→" shape="step" onClick={stopAt(turn + 1)} />
      <Key label="Next key moment" hint="]" shape="skip" onClick={next} />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => onSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((choice) => (
          <option key={choice} value={choice}>
            {choice}×
          </option>
        ))}
      </select>
      <span class="moment muted small">
        {moments.findLast((moment) => moment.turn <= turn)?.text}
      </span>
      <Switch label="Whole map" on={reveal} onChange={onReveal} />
      <Switch label="Model's view" on={asText} onChange={onAsText} />
    </div>
  );
}

function Key(props: {
  label: string;
  hint: string;
  shape: keyof typeof SHAPES;
  backward?: boolean;
  onClick: () => void;
}): VNode {
  const main = props.shape === "play" || props.shape === "pause";
  return (
    <button
      class={main ? "primary" : undefined}
      aria-label={props.label}
      title={`${props.label} (${props.hint})`}
      onClick={props.onClick}
    >
      <svg viewBox="0 0 12 12" class={props.backward ? "backward" : undefined} aria-hidden="true">
        <path d={SHAPES[props.shape]} />
      </svg>
    </button>
  );
}
