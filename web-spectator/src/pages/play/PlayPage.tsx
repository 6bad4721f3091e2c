import "./play.css";
import type { VNode } from "preact";
import { useStored } from "../../ui/storage";
import { useQuery } from "../../ui/useQuery";
import { Lobby } from "./Lobby";
import { OwnGame } from "./OwnGame";
import { isInAGame, OPEN_GAME, type OpenGame } from "./player";

/** The game that this browser has open, or else the choice of a new one. */
export default function PlayPage(): VNode {
  const [game, setGame] = useStored<OpenGame>(OPEN_GAME);
  const [query] = useQuery();
  const invited = Boolean(query.seed || query.ruleset || query.level);
  if (!game || invited) return <Lobby inAGame={isInAGame()} />;
  return <OwnGame key={game.gameId} game={game} onLeave={() => setGame(undefined)} />;
}
