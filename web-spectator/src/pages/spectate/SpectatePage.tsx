import "./spectate.css";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, ApiError } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import type { Game } from "../../game/step";
import type { PageProps } from "../../shell/routes";
import { Page } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { SealedGame, sealingContest } from "../contests/SealedGame";
import { LiveGame, type Watched } from "./LiveGame";
import { ReplayedGame } from "./ReplayedGame";

const FIRST_PAUSE_MS = 1000;
const MOST_LOOKS = 8;
const SEALED_REFRESH_MS = 5000;

/** One link for a game: live while it runs, and its replay afterwards. */
export default function SpectatePage({ params }: PageProps): VNode {
  const id = encodeURIComponent(params.id ?? "");
  const [looks, setLooks] = useState(0);
  const [sealed, setSealed] = useState(false);
  const load = useLoad(
    (signal) => api<Game>(`/api/games/${id}`, { signal }),
    [id, looks],
    sealed ? SEALED_REFRESH_MS : undefined,
  );
  const sealedBy = sealingContest(load.error);
  useEffect(() => setSealed(sealedBy !== undefined), [sealedBy]);
  const [watched, setWatched] = useState<{ game: Game; last: Watched }>();
  const [missing, setMissing] = useState(false);

  const unknown = load.error instanceof ApiError && load.error.status === 404;

  // A new game is unknown to the spectator service until word of it arrives, which an outage delays.
  useEffect(() => {
    if (!unknown || looks >= MOST_LOOKS) return;
    const timer = setTimeout(() => setLooks(looks + 1), FIRST_PAUSE_MS * 2 ** looks);
    return () => clearTimeout(timer);
  }, [unknown, looks]);

  if (sealedBy) return <SealedGame contestId={sealedBy} gameId={id} />;
  if (missing || unknown || (looks > 0 && !load.data && !load.error)) {
    return (
      <Page title="No such game">
        <Empty title="This arena knows no game at that address">
          <p>
            One that has only just begun may take a moment to appear, so this page looks again a few
            times.
          </p>
          <p>
            <a href="/">See who is playing now</a>
          </p>
        </Empty>
      </Page>
    );
  }
  if (watched) return <ReplayedGame game={watched.game} justWatched={watched.last} />;
  return (
    <Loaded load={load}>
      {(game) =>
        game.status === "in_progress" ? (
          <LiveGame
            game={game}
            onEnd={(ended, last) => setWatched({ game: ended, last })}
            onMissing={() => setMissing(true)}
          />
        ) : (
          <ReplayedGame game={game} />
        )
      }
    </Loaded>
  );
}
