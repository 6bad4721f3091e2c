import "./ratings.css";
import type { VNode } from "preact";
import { IntervalBar } from "./IntervalBar";
import { intervalOf, levelOf, type Rating } from "./ratings";

/** A rating's figures, over its interval on the scale of levels. An arrow marks a bound. */
export function RatingBar(props: {
  rating: Rating;
  topLevel: number;
  look?: "ranked" | "provisional" | "baseline";
}): VNode {
  const { rating, topLevel, look } = props;
  const { value, low, high, bound } = rating;
  return (
    <div class="rating" data-bound={bound}>
      <strong>{levelOf(rating)}</strong>
      <span class="within">{intervalOf(rating, topLevel)}</span>
      <div class="drawn">
        <IntervalBar low={low} mean={value} high={high} range={[1, topLevel]} look={look} />
      </div>
    </div>
  );
}
