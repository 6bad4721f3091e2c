import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useEffect, useRef, useState } from "preact/hooks";
import { api, messageOf } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import { Icon } from "../../board/Icon";
import type { Look } from "../../game/view";
import { words } from "../../ui/format";
import { Page } from "../../ui/Page";
import { Loaded } from "../../ui/States";
import { Badge, Notice, Panel } from "../../ui/Surfaces";
import { CustomGame } from "./CustomGame";
import { startGame, type Wishes } from "./player";

interface Rules {
  ruleset: string;
  description: string;
  monsters: Omit<Look, "colour">[];
  levels: { name: string; ability: string; description: string }[];
}

const RULESETS = ["classic", "depths"];
const PARADE = 8;
const PARADE_TINT = 0x80d0a0;

export function Lobby({ inAGame }: { inAGame: boolean }): VNode {
  const { route } = useLocation();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>();
  const refusal = useRef<HTMLDivElement>(null);
  const rules = useLoad(
    (signal) =>
      Promise.all(
        RULESETS.map((ruleset) =>
          api<Rules>("/api/agent/metadata", { query: { ruleset }, signal }),
        ),
      ),
    [],
  );
  useEffect(() => refusal.current?.scrollIntoView({ block: "center" }), [error]);

  function start(wishes: Wishes): void {
    setBusy(true);
    setError(undefined);
    startGame(wishes)
      .then(() => route("/play", true), setError)
      .finally(() => setBusy(false));
  }

  return (
    <Page
      title="Go down yourself"
      lead="The same rules and the same view that the bots get. You need no account; sign in, and your games are ranked. Anyone can watch them."
    >
      {inAGame && (
        <Notice tone="warn">
          A new game gives up <a href="/play">the one that you are playing</a>.
        </Notice>
      )}
      {Boolean(error) && (
        <div ref={refusal}>
          <Notice tone="bad">{messageOf(error)}</Notice>
        </div>
      )}
      <Loaded load={rules}>
        {(all) => (
          <>
            <div class="columns rulesets">
              {all.map((each) => (
                <RulesetCard key={each.ruleset} rules={each} busy={busy} onStart={start} />
              ))}
            </div>
            {all
              .filter((each) => each.levels.length > 0)
              .map((each) => (
                <Lessons key={each.ruleset} rules={each} busy={busy} onStart={start} />
              ))}
          </>
        )}
      </Loaded>
      <CustomGame rulesets={RULESETS} busy={busy} onStart={start} />
    </Page>
  );
}

interface ChoiceProps {
  rules: Rules;
  busy: boolean;
  onStart: (wishes: Wishes) => void;
}

function RulesetCard({ rules, busy, onStart }: ChoiceProps): VNode {
  const name = rules.ruleset.replace(/@.*/, "");
  return (
    <section class="panel ruleset">
      <h2>{name}</h2>
      <div class="parade">
        <Icon of={(brush) => brush.player(false)} />
        {rules.monsters.slice(-PARADE).map((kind) => (
          <Icon key={kind.name} of={(brush) => brush.monster({ ...kind, colour: PARADE_TINT })} />
        ))}
      </div>
      <p class="muted">{rules.description}</p>
      <button class="primary" disabled={busy} onClick={() => onStart({ ruleset: rules.ruleset })}>
        Play {name}
      </button>
    </section>
  );
}

function Lessons({ rules, busy, onStart }: ChoiceProps): VNode {
  return (
    <Panel title="Learn one thing at a time">
      <ul class="lessons">
        {rules.levels.map(({ name, ability, description }) => (
          <li key={name}>
            <button
              disabled={busy}
              onClick={() => onStart({ ruleset: rules.ruleset, level: name })}
            >
              <span class="row">
                {words(name)} <Badge tone="info">{ability}</Badge>
              </span>
              <span class="muted">{description}</span>
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
