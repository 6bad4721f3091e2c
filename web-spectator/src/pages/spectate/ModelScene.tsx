import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { api, withQuery } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import type { Call } from "../../game/calls";
import { count } from "../../ui/format";
import { ErrorState, Loading } from "../../ui/States";
import { useThrottled } from "../../ui/useThrottled";

const REFRESH_MS = 700;

/** Sentences wrap on a narrow screen. The map's rows must not, and hold no words. */
const WORD = /[a-z]{4}/i;

interface Props {
  gameId: string;
  /** The call that led to the turn shown, if one did. */
  call: Call | undefined;
  turn: number;
}

/** In place of the board: the text that the current call answered. */
export function ModelScene({ gameId, call, turn }: Props): VNode {
  const path = useThrottled(
    withQuery(`/api/games/${gameId}/prompt`, call ? { call: call.index } : { turn }),
    REFRESH_MS,
  );
  const answered = path.includes("?call=");
  const load = useLoad(
    async (signal) => ({ ...(await api<Schema<"GamePrompt">>(path, { signal })), answered }),
    [path],
  );
  // The last text stays until the next is here, so that playing does not flicker.
  const shown = useRef(load.data);
  shown.current = load.data ?? shown.current;
  const prompt = shown.current;
  return (
    <div class="board model-scene" role="group" aria-label="Model's view" tabIndex={0} data-scrolls>
      {load.error ? (
        <ErrorState error={load.error} retry={load.reload} />
      ) : prompt ? (
        <>
          <p class="eyebrow">
            {prompt.answered
              ? `What the call answered, after turn ${count(prompt.turn)}`
              : `Turn ${count(prompt.turn)}, as a model is given it`}
          </p>
          <pre>
            {prompt.text.split("\n").map((line, i) => (
              <span key={i} class={WORD.test(line) ? "sentence" : undefined}>
                {line}
                {"\n"}
              </span>
            ))}
          </pre>
        </>
      ) : (
        <Loading />
      )}
    </div>
  );
}
