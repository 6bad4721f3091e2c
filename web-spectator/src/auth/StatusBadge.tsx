import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { Badge } from "../ui/Surfaces";

const TONES = {
  active: "good",
  pending: "warn",
  rejected: "bad",
  suspended: "bad",
  revoked: undefined,
  deleted: undefined,
} as const;

/** Where an account or a key stands. */
export function StatusBadge({ status }: { status: Schema<"Key">["status"] }): VNode {
  return <Badge tone={TONES[status]}>{status}</Badge>;
}
