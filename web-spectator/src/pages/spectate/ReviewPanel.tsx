import "./review.css";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Game } from "../../game/step";
import { capitalised, count, plural, words } from "../../ui/format";
import { Loaded, Loading } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";
import { PlayFrom } from "./PlayFrom";
import type { Mistake, Review, Reviewing } from "./useReview";

interface Props {
  game: Game;
  turn: number;
  onSeek: (turn: number) => void;
  onLine: (mistake: Mistake) => void;
}

/** On a phone it lies below the board. */
export function scrollToReview(): void {
  document.getElementById("review")?.scrollIntoView({ block: "nearest" });
}

/** Why the game went as it did: its mistakes, its slow causes and its bad luck. */
export function ReviewPanel(props: Props & { reviewing: Reviewing; onClose: () => void }): VNode {
  const { review, progress, error, retry } = props.reviewing;
  useEffect(scrollToReview, []);
  const close = (
    <button class="compact" aria-label="Close the review" onClick={props.onClose}>
      Close
    </button>
  );
  const waiting = progress?.status === "waiting" && progress.ahead > 0;
  return (
    <Panel id="review" title="Review" actions={close}>
      <div class="review" role="group" aria-label="Review" tabIndex={0} data-scrolls>
        {review || error ? (
          <Loaded load={{ data: review, error, reload: retry }}>
            {(found) => <Findings {...props} review={found} />}
          </Loaded>
        ) : (
          <Loading
            label={
              waiting
                ? `Waiting for ${plural(progress.ahead, "other review")}…`
                : "Playing each choice out many times…"
            }
          />
        )}
      </div>
    </Panel>
  );
}

function Findings({ review, ...props }: Props & { review: Review }): VNode {
  const { summary, mistakes, danger, horizon } = review;
  // The summary tells of bad luck.
  const causes = review.causes.filter(({ cause }) => cause !== "bad-luck");
  return (
    <>
      <p>{summary}</p>
      {mistakes.length > 0 && (
        <ol aria-label="Mistakes">
          {mistakes.map((mistake) => (
            <MistakeCard key={mistake.turn} mistake={mistake} {...props} />
          ))}
        </ol>
      )}
      {causes.length > 0 && (
        <ol aria-label="Causes">
          {causes.map(({ cause, turn, lastTurn, fatal, text }) => (
            <li key={`${cause} ${turn}`} class="cause">
              <div class="row">
                <strong>{capitalised(words(cause))}</strong>
                <Turns first={turn} last={lastTurn} onSeek={props.onSeek} />
                {fatal && <Badge tone="bad">fatal</Badge>}
              </div>
              <p>{text}</p>
            </li>
          ))}
        </ol>
      )}
      {danger.length > 0 && (
        <p class="muted">
          To survive is to be alive {horizon} turns later, with a strong bot playing on. Each try
          starts from what the player knew, with the dice and all that was unseen drawn anew.
        </p>
      )}
    </>
  );
}

function MistakeCard({ mistake, game, turn, onSeek, onLine }: Props & { mistake: Mistake }): VNode {
  const current = mistake.turn <= turn && turn <= mistake.lastTurn;
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // Only the list scrolls: `scrollIntoView` would also pull the page away from the board.
    const item = card.current;
    const list = item?.closest(".review");
    if (current && item && list && item.offsetTop + item.offsetHeight > list.clientHeight) {
      list.scrollTo(0, item.offsetTop);
    } else if (current) list?.scrollTo(0, 0);
  }, [current]);
  return (
    <li ref={card} class="mistake" aria-current={current}>
      <div class="row">
        <strong>Mistake</strong>
        <Turns first={mistake.turn} last={mistake.lastTurn} onSeek={onSeek} />
        {mistake.choice && <code>{mistake.choice}</code>}
      </div>
      <p>{mistake.text}</p>
      {mistake.reasoning && <blockquote>{mistake.reasoning}</blockquote>}
      <div class="row">
        {mistake.line.length > 0 && (
          <button class="compact primary" onClick={() => onLine(mistake)}>
            Play the better line
          </button>
        )}
        <PlayFrom
          game={game}
          turn={mistake.turn}
          label="Try this position"
          class="compact"
          onPress={() => onSeek(mistake.turn)}
        />
      </div>
    </li>
  );
}

function Turns(props: { first: number; last: number; onSeek: (turn: number) => void }): VNode {
  const { first, last, onSeek } = props;
  return (
    <button class="turns" onClick={() => onSeek(first)}>
      {last > first ? `turns ${count(first)} to ${count(last)}` : `turn ${count(first)}`}
    </button>
  );
}
