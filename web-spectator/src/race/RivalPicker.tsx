import "./lists.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api } from "../api/client";
import type { Schema } from "../api/types";
import { useLoad } from "../api/useLoad";
import { describeResult } from "../game/describe";
import { Dialog } from "../ui/Dialog";
import { plural } from "../ui/format";
import { Loaded } from "../ui/States";
import { PAR, raceLink, SEATS } from "./links";

interface Props {
  /** A finished game, which stays in the race. */
  gameId: string;
  /** The ids that are chosen at first, its own included. */
  chosen: string[];
  onClose: () => void;
}

/** Chooses who races a game: par, and the other finished games of its dungeon. */
export function RivalPicker({ gameId, onClose, ...props }: Props): VNode {
  const [chosen, setChosen] = useState(props.chosen);
  const rivals = useLoad(
    (signal) => api<Schema<"PublicGameList">>(`/api/games/${gameId}/rivals`, { signal }),
    [gameId],
  );
  const choice = (id: string, name: string, detail: string): VNode => (
    <li key={id}>
      <label class="check">
        <input
          type="checkbox"
          checked={chosen.includes(id)}
          disabled={chosen.length >= SEATS && !chosen.includes(id)}
          onChange={() =>
            setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id])
          }
        />
        <span>
          <b>{name}</b> <span class="muted small">{detail}</span>
        </span>
      </label>
    </li>
  );
  return (
    <Dialog title="Choose the racers" onClose={onClose}>
      <Loaded load={rivals}>
        {({ games, hasMore }) => (
          <>
            <ul class="race-list rivals">
              {choice(PAR, "Par", "the reference bot")}
              {games.map((game) =>
                choice(
                  game.gameId,
                  game.agent,
                  [game.modelId, describeResult(game), plural(game.score ?? 0, "point")]
                    .filter(Boolean)
                    .join(" · "),
                ),
              )}
            </ul>
            <p class="muted small">
              {games.length === 0 && "No other game of this dungeon has ended. "}
              {hasMore && `These are the best ${games.length}. `}A race has up to {SEATS} seats.
            </p>
          </>
        )}
      </Loaded>
      {chosen.length > 1 && (
        <div class="row">
          <a class="button primary" href={raceLink(chosen)} onClick={onClose}>
            Race {chosen.length} games
          </a>
        </div>
      )}
    </Dialog>
  );
}
