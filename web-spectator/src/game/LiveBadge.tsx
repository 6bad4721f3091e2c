import type { VNode } from "preact";
import { Badge } from "../ui/Surfaces";

interface Props {
  connected: boolean;
  paused?: boolean;
  /** The game has ended, even if its last turns are still being shown. */
  over?: boolean;
}

/** Says "Live" only while the board is following a running game. */
export function LiveBadge({ connected, paused, over }: Props): VNode {
  if (over) return <Badge tone="info">Ended</Badge>;
  if (!connected) return <Badge tone="warn">Reconnecting…</Badge>;
  if (paused) return <Badge tone="info">Paused</Badge>;
  return (
    <Badge tone="bad">
      <span class="live-dot">Live</span>
    </Badge>
  );
}
