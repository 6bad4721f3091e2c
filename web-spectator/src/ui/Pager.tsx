import type { ComponentChildren, VNode } from "preact";
import { Empty } from "./States";
import { useQuery } from "./useQuery";

export const PAGE_SIZE = 50;

/** No list of the API goes further. */
const MAX_OFFSET = 100_000;

/** A list's offset. It lives in the address, so that Back returns to the same page. */
export function useOffset(name = "offset"): [number, (offset: number) => void] {
  const [query, setQuery] = useQuery();
  const text = query[name] ?? "";
  const offset = /^\d+$/.test(text) ? Math.min(Number(text), MAX_OFFSET) : 0;
  return [offset, (to) => setQuery({ [name]: to || undefined })];
}

interface Props {
  offset: number;
  hasMore: boolean;
  onChange: (offset: number) => void;
  size?: number;
  labels?: [back: string, on: string];
}

/** Steps through a long list; absent while the list fits one page. */
export function Pager(props: Props): VNode | null {
  const { offset, hasMore, onChange, size = PAGE_SIZE, labels = ["Previous", "Next"] } = props;
  if (offset === 0 && !hasMore) return null;
  return (
    <div class="row">
      <button disabled={offset === 0} onClick={() => onChange(Math.max(0, offset - size))}>
        {labels[0]}
      </button>
      <button disabled={!hasMore} onClick={() => onChange(offset + size)}>
        {labels[1]}
      </button>
    </div>
  );
}

/** A page of `rows` rows over its pager. A page past the end is not taken for an empty list. */
export function Paged(props: Props & { rows: number; children: ComponentChildren }): VNode {
  const { rows, children, ...pager } = props;
  if (rows === 0 && pager.offset > 0) {
    return (
      <Empty title="This list is not that long">
        <button onClick={() => pager.onChange(0)}>Go to its first page</button>
      </Empty>
    );
  }
  return (
    <>
      {children}
      <Pager {...pager} />
    </>
  );
}
