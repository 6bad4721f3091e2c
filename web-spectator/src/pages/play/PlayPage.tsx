import "./play.css";
import type { VNode } from "preact";
import { useStored } from "../../ui/storage";
import { useQuery } from "../../ui/useQuery";
import { EditorPage, Lobby } from "./Lobby";
import { OwnGame } from "./OwnGame";
import { OPEN_GAME, type OpenGame } from "./player";

/** The game that this browser has open, or else the choice of a new one. */
export default function PlayPage(): VNode {
  const [game, setGame] = useStored<OpenGame>(OPEN_GAME);
  const [query] = useQuery();
  // A teaching level's name has no wall in it.
  if (query.edit || query.level?.includes("#")) return <EditorPage />;
  if (!game || query.seed || query.ruleset || query.level) return <Lobby />;
  return (
    <OwnGame key={game.firstId ?? game.gameId} game={game} onLeave={() => setGame(undefined)} />
  );
}
