import "./spectate.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api, ApiError } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import type { Game, Showing } from "../../game/step";
import type { PageProps } from "../../shell/routes";
import { Page } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { LiveGame } from "./LiveGame";
import { ReplayedGame } from "./ReplayedGame";

/** One link for a game: live while it runs, and its replay afterwards. */
export default function SpectatePage({ params }: PageProps): VNode {
  const id = encodeURIComponent(params.id ?? "");
  const load = useLoad((signal) => api<Game>(`/api/games/${id}`, { signal }), [id]);
  const [watched, setWatched] = useState<{ game: Game; last: Showing | undefined }>();
  const [missing, setMissing] = useState(false);

  if (missing || (load.error instanceof ApiError && load.error.status === 404)) {
    return (
      <Page title="No such game">
        <Empty title="This arena has no game at that address">
          <a href="/">See who is playing now</a>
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
