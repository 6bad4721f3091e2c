export interface Stack<T> {
  /** The latest of them. */
  item: T;
  /** The first of them, whose key does not change as the stack grows. */
  first: T;
  times: number;
}

/** Folds each run of neighbours with the same key into one. */
export function stacked<T>(items: T[], keyOf: (item: T) => string): Stack<T>[] {
  const stacks: Stack<T>[] = [];
  let lastKey: string | undefined;
  for (const item of items) {
    const key = keyOf(item);
    const top = stacks.at(-1);
    if (top && key === lastKey) Object.assign(top, { item, times: top.times + 1 });
    else stacks.push({ item, first: item, times: 1 });
    lastKey = key;
  }
  return stacks;
}
