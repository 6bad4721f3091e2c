import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api, messageOf } from "../api/client";
import type { Schema } from "../api/types";
import { type Load, useLoad } from "../api/useLoad";
import type { Call } from "../game/calls";
import { runsOf } from "../game/rows";
import { entryOf, stepsOf } from "../game/step";
import { count, plural } from "../ui/format";
import { RunLabel } from "./RunLabel";
import { stacked } from "./stacking";

/** The most that the frames route gives at once. */
const PAGE_TURNS = 500;

interface Props {
  gameId: string;
  call: Call;
  /** The turn on the board. Later ones are not given away. */
  turn: number;
  onSeek: ((turn: number) => void) | undefined;
}

/** An opened call: its turns, why it stopped, what it cost, and all that was sent. */
export function CallDetails(props: Props): VNode {
  const { gameId, call, turn } = props;
  const played = call.turnsPlayed > 0 && turn >= call.turn + call.turnsPlayed;
  const facts = [
    played && `Played until ${call.stoppedBecause}.`,
    call.first && "It was the first choice listed.",
    describeUsage(call.usage),
  ].filter(Boolean);
  return (
    <div class="call-details">
      {call.turnsPlayed > 0 && <Turns {...props} after={call.turn} />}
      {facts.length > 0 && <p class="muted">{facts.join(" ")}</p>}
      {call.text !== "" && call.text !== call.choice && <Reply gameId={gameId} call={call} />}
    </div>
  );
}

function describeUsage(usage: Call["usage"]): string {
  const { inputTokens, outputTokens, seconds } = usage ?? {};
  const figures = [
    inputTokens != null && `${plural(inputTokens, "token")} in`,
    outputTokens != null && `${plural(outputTokens, "token")} out`,
    seconds != null && plural(Number(seconds.toFixed(1)), "second"),
  ].filter(Boolean);
  return figures.length > 0 ? `Self-reported: ${figures.join(", ")}.` : "";
}

function Turns(props: Props & { after: number }): VNode {
  const { gameId, call, turn, after, onSeek } = props;
  const [more, setMore] = useState(false);
  const end = call.turn + call.turnsPlayed;
  const query = { from: after, count: Math.min(PAGE_TURNS, end - after) };
  const load = useLoad(
    async (signal) => {
      const page = await api<Schema<"FramePage">>(`/api/games/${gameId}/frames`, { query, signal });
      return stepsOf(page).slice(1).map(entryOf);
    },
    [gameId, query],
  );
  if (!load.data) return <Waiting load={load} />;
  const left = Math.min(end, turn) - after - PAGE_TURNS;
  return (
    <>
      <ol class="turns" aria-label="Turns">
        {runsOf(load.data.filter((entry) => entry.turn <= turn)).map((run) => (
          <li key={run.first}>
            {onSeek ? (
              <button
                class="when"
                aria-label={`Go to turn ${run.first}`}
                onClick={() => onSeek(run.first)}
              >
                {run.first}
              </button>
            ) : (
              <span class="when">{run.first}</span>
            )}
            <span>
              <RunLabel run={run} />{" "}
              {stacked(run.log, (line) => line.text).map(({ item, times }, i) => (
                <span key={i} class={`tone-${item.tone}`}>
                  {item.text}
                  {times > 1 && ` ×${count(times)}`}{" "}
                </span>
              ))}
            </span>
          </li>
        ))}
      </ol>
      {left > 0 &&
        (more ? (
          <Turns {...props} after={after + PAGE_TURNS} />
        ) : (
          <button class="compact" onClick={() => setMore(true)}>
            {plural(left, "more turn")}
          </button>
        ))}
    </>
  );
}

function Reply({ gameId, call }: Pick<Props, "gameId" | "call">): VNode {
  const load = useLoad(
    async (signal) =>
      call.textLength > call.text.length
        ? api<Call>(`/api/games/${gameId}/calls/${call.index}`, { signal })
        : call,
    [gameId, call.index],
  );
  return (
    <>
      <p class="eyebrow">As sent</p>
      <pre class="reply" role="group" aria-label="The input as sent" tabIndex={0} data-scrolls>
        {(load.data ?? call).text}
      </pre>
      {!load.data && <Waiting load={load} />}
      {call.cut && <p class="muted">The arena kept only the start of this text.</p>}
    </>
  );
}

function Waiting({ load }: { load: Load<unknown> }): VNode {
  if (!load.error) return <p class="muted">Loading…</p>;
  return (
    <p class="tone-bad" role="alert">
      {messageOf(load.error)}{" "}
      <button class="compact" onClick={load.reload}>
        Try again
      </button>
    </p>
  );
}
