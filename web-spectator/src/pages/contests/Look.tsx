import type { VNode } from "preact";
import { useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import { PlainBoard } from "../../board/PlainBoard";
import { type Frame, viewOf } from "../../game/view";
import { Dialog } from "../../ui/Dialog";
import { count } from "../../ui/format";
import { Loaded } from "../../ui/States";
import type { Summary } from "./contest";

export interface Looked {
  agent: string;
  gameId: string;
}

const REFRESH_MS = 1000;

/** What one player sees, for the organiser's eyes. */
export function Look(props: { contest: Summary; at: Looked; onClose: () => void }): VNode {
  const { contest, at, onClose } = props;
  const path = `/api/organiser/contests/${contest.contestId}/games/${at.gameId}/frame`;
  const load = useLoad(
    async (signal) => viewOf(await signedInApi<Frame>(path, { signal })),
    [path],
    REFRESH_MS,
  );
  return (
    <Dialog title={`The game of ${at.agent}`} onClose={onClose}>
      <Loaded load={load}>
        {(view) => (
          <div class="look">
            <PlainBoard view={view} pauseMs={REFRESH_MS} />
            <p class="muted small">
              Turn {count(view.turn)}. Keep this off the projector: the others play the same map.
            </p>
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}
