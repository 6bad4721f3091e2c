import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { ApiError, type ApiOptions, type Query } from "../../api/client";
import { type Load, useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import { Values } from "../../ui/Actions";
import { Pager } from "../../ui/Pager";
import { Empty, Loaded } from "../../ui/States";
import { Panel, Table } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";

const PAGE = 25;

/** Asks for a change under /api/admin, then loads the list again. */
export type Change = <T>(path: string, options?: ApiOptions) => Promise<T>;

export interface List<Row> {
  load: Load<{ rows: Row[]; hasMore: boolean }>;
  offset: number;
  setOffset: (offset: number) => void;
  change: Change;
}

/** One page of the list `name` in a route's answer. A new route or filter starts at the first page. */
export function useList<Row>(path: string, name: string, filter: Query): List<Row> {
  const filterKey = JSON.stringify([path, filter]);
  const [place, setPlace] = useState({ filterKey, offset: 0 });
  const offset = place.filterKey === filterKey ? place.offset : 0;
  const load = useLoad(
    async (signal) => {
      const page = await signedInApi<Record<string, unknown>>(path, {
        query: { ...filter, limit: PAGE, offset },
        signal,
      }).catch(nothingIfUnknown);
      return { rows: (page[name] ?? []) as Row[], hasMore: page.hasMore === true };
    },
    [filterKey, offset],
  );
  return {
    load,
    offset,
    setOffset: (to) => setPlace({ filterKey, offset: to }),
    change: changeThen(load.reload),
  };
}

/** A search that names its subject in the path finds nothing by a 404. */
function nothingIfUnknown(error: unknown): Record<string, unknown> {
  if (error instanceof ApiError && error.status === 404) return {};
  throw error;
}

export function changeThen(reload: () => void): Change {
  return async <T,>(path: string, options?: ApiOptions) => {
    const answer = await signedInApi<T>(`/api/admin${path}`, { method: "POST", ...options });
    reload();
    return answer;
  };
}

/** The text that is searched for, which lives in the address, and the form that changes it. */
export function useSearch(label: string): [string | undefined, VNode] {
  const [{ q }, setQuery] = useQuery();
  const form = (
    <form
      class="row"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        setQuery({ q: new Values(new FormData(event.currentTarget)).text("q") ?? undefined });
      }}
    >
      <input
        type="search"
        name="q"
        maxLength={200}
        aria-label={label}
        placeholder={label}
        defaultValue={q}
      />
      <button>Search</button>
    </form>
  );
  return [q, form];
}

interface Props<Row> {
  title: string;
  list: List<Row>;
  /** A column called Actions is set to the right. */
  columns: string[];
  empty: string;
  actions?: ComponentChildren;
  children: (row: Row) => VNode;
}

export function Listing<Row>({
  title,
  list,
  columns,
  empty,
  actions,
  children,
}: Props<Row>): VNode {
  return (
    <Panel title={title} actions={actions}>
      <Loaded load={list.load}>
        {({ rows, hasMore }) => (
          <>
            {rows.length === 0 ? (
              <Empty title={empty} />
            ) : (
              <Table label={title}>
                <thead>
                  <tr>
                    {columns.map((name) => (
                      <th key={name} class={name === "Actions" ? "row-actions" : undefined}>
                        {name}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>{rows.map(children)}</tbody>
              </Table>
            )}
            <Pager offset={list.offset} hasMore={hasMore} onChange={list.setOffset} size={PAGE} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
