import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Contest } from "./contest";
import { remaining } from "./time";

const TICK_MS = 250;
const LAST_MINUTE_MS = 60_000;

/** The time until the contest opens or closes, by the arena's clock, over a bar of the time gone. */
export function Countdown({ contest }: { contest: Contest }): VNode {
  const [ownNow, setOwnNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setOwnNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const now = ownNow + contest.skewMs;
  const opens = Date.parse(contest.opensAt);
  const closes = Date.parse(contest.closesAt);
  const waiting = contest.status === "scheduled";
  const left = contest.status === "closing" ? 0 : (waiting ? opens : closes) - now;
  return (
    <div class={!waiting && left <= LAST_MINUTE_MS ? "countdown urgent" : "countdown"}>
      <span class="eyebrow">{waiting ? "Opens in" : "Closes in"}</span>
      <strong role="timer">{remaining(left)}</strong>
      {!waiting && (
        <span
          class="fuse"
          style={{ "--left": Math.min(1, Math.max(0, left / (closes - opens))) }}
        />
      )}
    </div>
  );
}
