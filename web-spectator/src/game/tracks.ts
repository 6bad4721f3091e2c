/** How much help a model gets with choosing, by the track's name. */
export const TRACKS = {
  guided: "choices with advice, the most pressing first",
  plain: "choices without advice, in an order that tells nothing",
  bare: "the scene and the nine actions",
} as const;

export type Track = keyof typeof TRACKS;
