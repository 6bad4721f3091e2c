import type { ComponentChildren, RefObject, VNode } from "preact";
import type { Line } from "../../race/lines";
import { Switch } from "../../ui/Switch";
import { useKeys } from "../../ui/useKeys";

const SPEEDS = [0.5, 1, 2, 4];
const LONG_STEP = 10;
const PLAY_LABELS = { playing: "Pause", paused: "Play", over: "Play again" };

interface Props {
  turn: number;
  end: number;
  lines: Line[];
  state: keyof typeof PLAY_LABELS;
  onPlaying: (playing: boolean) => void;
  onSeek: (turn: number) => void;
  /** Given while any game runs. */
  onLive: (() => void) | undefined;
  speed: number;
  onSpeed: (speed: number) => void;
  skipping: boolean;
  onSkipping: (skipping: boolean) => void;
  /** What fills the screen. */
  screen: RefObject<HTMLElement | null>;
  /** The scrubber. */
  children: ComponentChildren;
}

/** A race's buttons, and their keys. */
export function RaceControls(props: Props): VNode {
  const { turn, end, lines, state, onSeek, onLive } = props;
  const toggle = (): void => props.onPlaying(state !== "playing");
  const previous = (): void => onSeek(lines.findLast((line) => line.turn < turn)?.turn ?? 0);
  const next = (): void => onSeek(lines.find((line) => line.turn > turn)?.turn ?? end);
  const fillScreen = (): void =>
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : props.screen.current?.requestFullscreen());

  useKeys((event) => {
    const stride = event.shiftKey ? LONG_STEP : 1;
    const commands: Record<string, () => void> = {
      " ": toggle,
      ArrowLeft: () => onSeek(turn - stride),
      ArrowRight: () => onSeek(turn + stride),
      Home: () => onSeek(0),
      End: onLive ?? (() => onSeek(end)),
      "[": previous,
      "]": next,
      f: fillScreen,
    };
    commands[event.key]?.();
    return event.key in commands;
  });

  return (
    <div class="row race-buttons">
      <button aria-label="Previous moment" title="Previous moment ([)" onClick={previous}>
        ‹
      </button>
      <button class="primary" title="Space" onClick={toggle}>
        {PLAY_LABELS[state]}
      </button>
      <button aria-label="Next moment" title="Next moment (])" onClick={next}>
        ›
      </button>
      {props.children}
      <select
        aria-label="Speed"
        value={props.speed}
        onChange={(event) => props.onSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed}×
          </option>
        ))}
      </select>
      {onLive && (
        <button title="End" onClick={onLive}>
          Jump to live
        </button>
      )}
      <Switch label="Skip dull stretches" on={props.skipping} onChange={props.onSkipping} />
      {document.fullscreenEnabled && (
        <button class="full-screen" title="f" onClick={fillScreen}>
          Full screen
        </button>
      )}
    </div>
  );
}
