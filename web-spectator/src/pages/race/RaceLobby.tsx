import "../../race/lists.css";
import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { useRulesets } from "../../api/useRulesets";
import { liveRaceLink, PAR, raceLink, SEATS } from "../../race/links";
import { Values } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { Page } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";

/** The ways into a race: a new one on a seed, a recent one, or one of a suite's dungeons. */
export function RaceLobby(): VNode {
  return (
    <Page
      title="Races"
      lead={`Up to ${SEATS} games of one dungeon, side by side. Any replay can also be raced against par.`}
    >
      <NewRace />
      <div class="columns">
        <Panel title="Recent races">
          <Lineups path="/api/races/recent" none="No two agents have played one seed lately" />
        </Panel>
        <SuiteRaces />
      </div>
    </Page>
  );
}

function NewRace(): VNode {
  const { route } = useLocation();
  const [seed] = useState(() => `race-${Math.random().toString(36).slice(2, 8)}`);
  const load = useRulesets();

  function open(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const values = new Values(new FormData(event.currentTarget));
    route(liveRaceLink(values.text("seed")?.trim() ?? seed, values.text("ruleset") ?? ""));
  }
  return (
    <Panel title="Start a live race">
      <p class="muted">
        You get a link, and people and bots that play its seed appear as they join.
      </p>
      <Loaded load={load}>
        {(rulesets) => (
          <form class="row new-race" onSubmit={open}>
            <Field label="Ruleset">
              <select name="ruleset">
                {rulesets.map(({ ruleset, name }) => (
                  <option key={ruleset} value={ruleset}>
                    {name}
                  </option>
                ))}
              </select>
            </Field>
            <Field label="Seed">
              <input name="seed" required pattern=".*\S.*" maxLength={100} defaultValue={seed} />
            </Field>
            <button class="primary">Open the race</button>
          </form>
        )}
      </Loaded>
    </Panel>
  );
}

function SuiteRaces(): VNode {
  const [{ suite = "classic-10" }, setQuery] = useQuery();
  const { data } = useLoad(
    (signal) => api<Schema<"SeedSuites">>("/api/leaderboard/suites", { signal }),
    [],
  );
  return (
    <Panel
      title="A suite's games"
      actions={
        <select
          aria-label="Suite"
          value={suite}
          onChange={(event) => setQuery({ suite: event.currentTarget.value })}
        >
          {(data?.suites ?? [{ name: suite }]).map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      }
    >
      <Lineups
        path={`/api/races/suites/${encodeURIComponent(suite)}`}
        none="Nobody has played this suite here"
      />
    </Panel>
  );
}

/** A game that has no rival races against par. */
function Lineups({ path, none }: { path: string; none: string }): VNode {
  const load = useLoad((signal) => api<Schema<"Lineups">>(path, { signal }), [path]);
  return (
    <Loaded load={load}>
      {({ lineups }) =>
        lineups.length === 0 ? (
          <Empty title={none} />
        ) : (
          <ul class="race-list">
            {lineups.map(({ title, ruleset, seed, games }) => {
              const ids = games.map(({ gameId }) => gameId);
              const alone = ids.length === 1;
              return (
                <li key={ids[0]}>
                  <a href={raceLink(alone ? [...ids, PAR] : ids)}>{title}</a>{" "}
                  <span class="muted small">
                    {ruleset}, seed {seed.length > 24 ? `${seed.slice(0, 20)}…` : seed}
                  </span>
                  <div class="small">
                    {games.map(({ agent }) => agent).join(", ")}
                    {alone && " against par"}
                  </div>
                </li>
              );
            })}
          </ul>
        )
      }
    </Loaded>
  );
}
