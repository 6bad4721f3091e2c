export interface LogScale {
  /** The powers of ten from one end to the other. */
  ticks: number[];
  /** From 0 at the first tick to 1 at the last. */
  place: (value: number) => number;
}

/** The narrowest scale between two powers of ten that holds these positive values. */
export function logScale(values: number[]): LogScale {
  const least = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - least);
  return {
    ticks: Array.from({ length: decades + 1 }, (_, step) => 10 ** (least + step)),
    place: (value) => (Math.log10(value) - least) / decades,
  };
}
