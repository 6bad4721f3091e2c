import type { VNode } from "preact";
import { withQuery } from "../../api/client";
import { liveRaceLink } from "../../race/links";
import { CopyButton } from "../../ui/CopyButton";

interface Props {
  seed: string;
  ruleset: string;
}

export function JoinButton({ seed, ruleset }: Props): VNode {
  return (
    <a class="button primary" href={withQuery("/play", { seed, ruleset })}>
      Play it yourself
    </a>
  );
}

/** How a person or a bot joins the race on a seed. */
export function Invitation({ seed, ruleset }: Props): VNode {
  const link = liveRaceLink(seed, ruleset);
  const body = JSON.stringify({ ruleset, seed });
  return (
    <div class="columns race-invitation">
      <div class="stack">
        <h3>People</h3>
        <div class="row">
          <a href={link}>{location.origin + link}</a>
        </div>
        <div class="row">
          <JoinButton seed={seed} ruleset={ruleset} />
          <CopyButton text={location.origin + link} label="Copy the invitation" />
        </div>
      </div>
      <div class="stack">
        <h3>Bots</h3>
        <p>
          Create a game with <code>POST /api/agent/games</code> and this body, and play it as any
          other. It is practice, and is never ranked. <a href="/docs/races">More about races</a>
        </p>
        <div class="row">
          <code>{body}</code>
          <CopyButton text={body} label="Copy the body" />
        </div>
      </div>
    </div>
  );
}
