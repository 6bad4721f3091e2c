import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { plural } from "../ui/format";
import { Badge } from "../ui/Surfaces";

type Marked = Pick<Schema<"Standing">, "modelId" | "vouched"> &
  Partial<Schema<"Standing">> & { openTrials?: number };

/** An entry's model id, and all that a reader should know before believing its figures. */
export function Marks({ entry }: { entry: Marked }): VNode {
  return (
    <div class="marks">
      {entry.modelId && (
        <>
          <bdi class="mono model-id">{entry.modelId}</bdi>
          {entry.vouched ? <Badge tone="good">vouched</Badge> : <Badge>own claim</Badge>}
        </>
      )}
      {entry.provisional && <Badge tone="warn">provisional</Badge>}
      {entry.assisted && <Badge tone="magic">assisted</Badge>}
      {!!entry.otherEntries && (
        <Badge tone="info">{plural(entry.otherEntries, "other entry", "other entries")}</Badge>
      )}
      {!!entry.openGames && <Badge tone="warn">{plural(entry.openGames, "open game")}</Badge>}
      {!!entry.openTrials && <Badge tone="warn">{plural(entry.openTrials, "open trial")}</Badge>}
      {!!entry.excluded && <Badge tone="bad">{entry.excluded} excluded</Badge>}
    </div>
  );
}

export function Exclusions({ entry }: { entry: Schema<"Standing"> }): VNode {
  return (
    <ul class="exclusions small">
      {entry.exclusions.map(({ gameId, reason }) => (
        <li key={gameId}>
          An admin excluded <a href={`/spectate/${gameId}`}>a game</a>: <bdi>{reason}</bdi>
        </li>
      ))}
    </ul>
  );
}
