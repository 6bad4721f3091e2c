import type { VNode } from "preact";
import { TRACKS } from "../../game/tracks";
import { capitalised } from "../../ui/format";
import { useQuery } from "../../ui/useQuery";

/** Each track has its own boards. An address without one means the guided track. */
export function TrackSwitch(): VNode {
  const [query, setQuery] = useQuery();
  const chosen = query.track?.toLowerCase() || "guided";
  const tracks = Object.entries(TRACKS);
  const help = tracks.find(([track]) => track === chosen)?.[1];
  return (
    <div class="row track-switch" role="group" aria-label="Track">
      {tracks.map(([track]) => (
        <button
          key={track}
          aria-pressed={track === chosen}
          onClick={() => setQuery({ track, offset: "", a: "", b: "" })}
        >
          {capitalised(track)}
        </button>
      ))}
      {help && <p class="muted small">On this track a model gets {help}.</p>}
    </div>
  );
}
