import type { VNode } from "preact";

export const PAGE_SIZE = 50;

/** Steps through a long list; absent while the list fits one page. */
export function Pager(props: {
  offset: number;
  hasMore: boolean;
  onChange: (offset: number) => void;
}): VNode | null {
  const { offset, hasMore, onChange } = props;
  if (offset === 0 && !hasMore) return null;
  return (
    <div class="row">
      <button disabled={offset === 0} onClick={() => onChange(Math.max(0, offset - PAGE_SIZE))}>
        Previous
      </button>
      <button disabled={!hasMore} onClick={() => onChange(offset + PAGE_SIZE)}>
        Next
      </button>
    </div>
  );
}
