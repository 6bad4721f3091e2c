import "./race-page.css";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { api, ApiError, messageOf, type Query } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import { SEATS } from "../../race/links";
import { type Race, racersOf } from "../../race/racers";
import { RivalPicker } from "../../race/RivalPicker";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { Page, useTitle } from "../../ui/Page";
import { Empty, ErrorState, Loading } from "../../ui/States";
import { Badge, Notice, Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { Invitation, JoinButton } from "./Invitation";
import { RaceLobby } from "./RaceLobby";
import { RacePlayer } from "./RacePlayer";

const REFRESH_MS = 2000;
const REFUSALS = [400, 403, 404, 409];

export default function RacePage(): VNode {
  const [{ games, seed, ruleset = "classic" }] = useQuery();
  if (!games && !seed) return <RaceLobby />;
  const query = games ? { games } : { seed, ruleset };
  return <OneRace key={JSON.stringify(query)} query={query} />;
}

function OneRace({ query }: { query: Query & { seed?: string; ruleset?: string } }): VNode {
  const [settled, setSettled] = useState(true);
  const [dialog, setDialog] = useState<"racers" | "invitation">();
  const { data, error, reload } = useLoad(
    (signal) => api<Race>("/api/races", { query, signal }),
    [],
    query.seed || !settled ? REFRESH_MS : undefined,
  );
  // An answer that has no news changes nothing on the page.
  const text = JSON.stringify(data ?? { racers: [] });
  const racers = useMemo(() => racersOf(JSON.parse(text) as Race), [text]);
  useEffect(() => setSettled(racers.every(({ ending }) => ending)), [racers]);
  useTitle(data?.dungeon ? `Race in ${data.dungeon.title}` : "Race");

  if (!data)
    return (
      <Page title="Race">{error ? <Refusal error={error} retry={reload} /> : <Loading />}</Page>
    );
  const { dungeon } = data;
  const seed = query.seed ?? dungeon?.seed;
  const invitation = seed && (
    <Invitation seed={seed} ruleset={dungeon?.ruleset ?? query.ruleset ?? ""} />
  );
  if (!dungeon) return <EmptyRace ruleset={query.ruleset}>{invitation}</EmptyRace>;
  const finished = racers.find(({ ending, par }) => ending && !par);
  const close = (): void => setDialog(undefined);
  return (
    <div class="race-page fills-window">
      <div class="race-page-head">
        <h1>
          <a href="/race">Races</a>
        </h1>
        {finished && <button onClick={() => setDialog("racers")}>Racers</button>}
        {invitation && <button onClick={() => setDialog("invitation")}>Invite</button>}
        {!query.seed ? (
          <CopyButton text={location.href} label="Copy link" />
        ) : racers.length === SEATS ? (
          <Badge tone="warn">Seats taken</Badge>
        ) : (
          <JoinButton seed={query.seed} ruleset={dungeon.ruleset} />
        )}
      </div>
      <RacePlayer dungeon={dungeon} racers={racers} held={dialog !== undefined} onEnding={reload} />
      {dialog === "racers" && finished && (
        <RivalPicker
          gameId={finished.gameId}
          chosen={racers.map(({ key }) => key)}
          onClose={close}
        />
      )}
      {dialog === "invitation" && (
        <Dialog title="Invite others to this dungeon" onClose={close}>
          {data.full && (
            <Notice tone="warn">
              All seats are taken. Later games are played, but are not shown here.
            </Notice>
          )}
          {invitation}
        </Dialog>
      )}
    </div>
  );
}

/** An unknown ruleset would otherwise show only when somebody tried to join. */
function EmptyRace(props: { ruleset?: string; children: ComponentChildren }): VNode {
  const { ruleset, children } = props;
  const { error, reload } = useLoad(
    (signal) => api("/api/agent/metadata", { query: { ruleset }, signal }),
    [],
  );
  return error ? (
    <Page title="Race">
      <Refusal error={error} retry={reload} />
    </Page>
  ) : (
    <Page title="Race" lead="Nobody has joined yet. Each game on this seed appears here by itself.">
      <Panel title="Join this race">{children}</Panel>
    </Page>
  );
}

function Refusal({ error, retry }: { error: unknown; retry: () => void }): VNode {
  if (!(error instanceof ApiError && REFUSALS.includes(error.status)))
    return <ErrorState error={error} retry={retry} />;
  return (
    <div role="alert">
      <Empty title="This race cannot be shown">
        <p>{messageOf(error)}</p>
        <a href="/race">Find a race, or start one</a>
      </Empty>
    </div>
  );
}
