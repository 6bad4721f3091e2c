import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { Badge } from "../../ui/Surfaces";
import { Listing, useList, useSearch } from "./Listing";

export function Audit(): VNode {
  const [q, search] = useSearch("Person, agent or route");
  const list = useList<Schema<"AuditEntry">>("/api/admin/audit", "entries", { q });
  return (
    <Listing
      title="Audit log"
      list={list}
      actions={search}
      empty="No entries"
      columns={["When", "Admin", "Action", "On", "Details", "Answer"]}
    >
      {(entry) => (
        <tr key={entry.id} class="wraps">
          <td class="small">{new Date(entry.at).toLocaleString()}</td>
          <td>{entry.admin}</td>
          <td class="mono" title={entry.path}>
            {entry.method} {route(entry)}
          </td>
          <td title={entry.subject ?? undefined}>
            {entry.subjectName ?? entry.subject?.slice(0, 8)}
          </td>
          <td class="prose-cell mono">{entry.body}</td>
          <td>
            <Badge tone={entry.status !== null && entry.status < 400 ? "good" : "bad"}>
              {entry.status ?? "none"}
            </Badge>
          </td>
        </tr>
      )}
    </Listing>
  );
}

function route({ path, subject }: Schema<"AuditEntry">): string {
  const short = path.replace("/api/admin/", "");
  return subject ? short.replace(`/${subject}`, "") : short;
}
