import type { ComponentChildren, VNode } from "preact";
import { useKeys } from "../../../ui/useKeys";
import type { Summary } from "../contest";

interface Props {
  contest: Summary;
  /** The large line under the contest's title. Without it, the title is large. */
  headline?: ComponentChildren;
  /** What stands opposite the headline. */
  corner?: ComponentChildren;
  caption?: ComponentChildren;
  controls?: ComponentChildren;
  children: ComponentChildren;
}

/** The frame of everything on the big screen. */
export function Screen({ contest, headline, corner, caption, controls, children }: Props): VNode {
  useKeys((event) => {
    if (event.key.toLowerCase() !== "f") return false;
    toggleFullScreen();
    return true;
  });
  return (
    <div class={contest.frozen ? "screen frozen" : "screen"}>
      <header>
        <div>
          <h1 class={headline ? "above" : undefined}>
            <bdi>{contest.title}</bdi>
          </h1>
          {headline && <h2 aria-live="polite">{headline}</h2>}
        </div>
        {corner}
      </header>
      <div class="screen-body">{children}</div>
      <footer>
        <p>{caption}</p>
        <div class="row">
          {controls}
          {document.fullscreenEnabled && (
            <button class="compact roomy" title="F" onClick={toggleFullScreen}>
              Full screen
            </button>
          )}
          <a class="button compact" href={`/contests/${contest.contestId}`}>
            Leave
          </a>
        </div>
      </footer>
    </div>
  );
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void document.documentElement.requestFullscreen();
}
