import type { VNode } from "preact";
import { count } from "../../../ui/format";
import {
  type Contest,
  entrantsText,
  roundWord,
  shortAddress,
  type Standing,
  termsText,
} from "../contest";
import { Countdown } from "../Countdown";
import { Ladder, type Rung } from "./Ladder";
import { Screen } from "./Screen";

/** The wait for the opening, and the standings until the close. */
export function Live({ contest }: { contest: Contest }): VNode {
  const { standings, status } = contest;
  if (status === "scheduled" || standings.length === 0) {
    return (
      <Screen contest={contest} caption={`${termsText(contest)}, for ${entrantsText(contest)}.`}>
        <div class="title-card">
          <Countdown contest={contest} />
          <p>How to enter</p>
          <p class="address">{shortAddress(contest)}</p>
        </div>
      </Screen>
    );
  }
  const ended = standings.reduce((sum, { games }) => sum + games, 0);
  const playing = standings.filter((row) => row.playing).length;
  const caption = contest.frozen ? (
    <strong>❄ The standings are frozen. Play goes on, and the final tells the rest.</strong>
  ) : (
    `${count(ended)} of ${count(standings.length * contest.games)} ${roundWord(contest)}s played · ${count(playing)} of ${entrantsText(contest)} playing now`
  );
  return (
    <Screen contest={contest} corner={<Countdown contest={contest} />} caption={caption}>
      <Ladder rungs={standings.map((row) => rungOf(contest, row))} turnsPages />
    </Screen>
  );
}

function rungOf(contest: Contest, row: Standing): Rung {
  const { playing } = row;
  return {
    id: row.entrantId,
    name: row.agent,
    rank: row.rank,
    score: row.totalScore,
    progress: { ended: row.games, of: contest.games, playing: Boolean(playing) },
    note: playing && !contest.trials?.length ? `floor ${playing.floor}` : undefined,
  };
}
