import type { VNode } from "preact";
import { Icon } from "../../board/Icon";
import { plural, words } from "../../ui/format";
import { Page } from "../../ui/Page";
import { Loaded } from "../../ui/States";
import { Badge, Notice, Panel } from "../../ui/Surfaces";
import { EDITOR } from "./editor/drafts";
import { Editor } from "./editor/Editor";
import { isInAGame, startGame } from "./player";
import { type Rules, useRulesets } from "../../api/useRulesets";
import { Invitation, SeedForm } from "./Seeds";
import { useStarter } from "./Starter";

const PARADE = 8;

export function Lobby(): VNode {
  return (
    <Page
      title="Go down yourself"
      lead={
        <>
          The same rules and the same view that the bots get. You need no account; sign in, and your
          games are ranked. Anyone can watch them. Or <a href={EDITOR}>make a level</a>.
        </>
      }
    >
      <GameInProgress />
      <Loaded load={useRulesets()}>
        {(all) => (
          <>
            <Invitation rulesets={all} />
            <div class="columns rulesets">
              {all
                .filter((each) => each.builtIn)
                .map((each) => (
                  <RulesetCard key={each.ruleset} rules={each} />
                ))}
            </div>
            <OwnRulesets rulesets={all.filter((each) => !each.builtIn)} />
            {withLessonsOfTheirOwn(all).map((each) => (
              <Lessons key={each.ruleset} rules={each} />
            ))}
            <SeedForm rulesets={all} />
            <Editor title="Play your own level" rulesets={all} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

/** The editor alone, as a link to a level opens it. */
export function EditorPage(): VNode {
  return (
    <Page title="Level editor" wide>
      <GameInProgress />
      <Loaded load={useRulesets()}>{(all) => <Editor rulesets={all} />}</Loaded>
    </Page>
  );
}

function GameInProgress(): VNode | false {
  return (
    isInAGame() && (
      <Notice tone="warn">
        A new game gives up <a href="/play">the one that you are playing</a>.
      </Notice>
    )
  );
}

/** A content pack inherits the teaching levels of the ruleset that it extends. */
function withLessonsOfTheirOwn(all: Rules[]): Rules[] {
  const teaches = (rules: Rules, name: string) => rules.levels.some((each) => each.name === name);
  return all.filter((rules, i) =>
    rules.levels.some(({ name }) => !all.slice(0, i).some((earlier) => teaches(earlier, name))),
  );
}

function RulesetCard({ rules }: { rules: Rules }): VNode {
  const { busy, start, refusal } = useStarter();
  return (
    <section class="panel ruleset">
      <h2>{rules.name}</h2>
      <div class="parade">
        <Icon of={(brush) => brush.player(false)} />
        {rules.monsters.slice(-PARADE).map((kind) => (
          <Icon key={kind.name} of={(brush) => brush.monster(kind)} />
        ))}
      </div>
      <p class="muted">{rules.description}</p>
      <button
        class="primary"
        disabled={busy}
        onClick={() => start(() => startGame({ ruleset: rules.ruleset }))}
      >
        Play {rules.name}
      </button>
      {refusal}
    </section>
  );
}

function OwnRulesets({ rulesets }: { rulesets: Rules[] }): VNode | false {
  const { busy, start, refusal } = useStarter();
  return (
    rulesets.length > 0 && (
      <Panel title="This arena's own rulesets">
        <ul class="lessons">
          {rulesets.map(({ ruleset, name, floors, description }) => (
            <li key={ruleset}>
              <button disabled={busy} onClick={() => start(() => startGame({ ruleset }))}>
                <span class="row">
                  Play {name} <Badge tone="magic">{plural(floors, "floor")}</Badge>
                </span>
                <span class="muted">{description}</span>
              </button>
            </li>
          ))}
        </ul>
        {refusal}
      </Panel>
    )
  );
}

function Lessons({ rules: { ruleset, levels } }: { rules: Rules }): VNode {
  const { busy, start, refusal } = useStarter();
  const series = levels.map(({ name }) => name);
  return (
    <Panel title="Learn one thing at a time">
      <ul class="lessons">
        {levels.map(({ name, ability, description }) => (
          <li key={name}>
            <button
              disabled={busy}
              onClick={() => start(() => startGame({ ruleset, level: name }, series))}
            >
              <span class="row">
                {words(name)} <Badge tone="info">{ability}</Badge>
              </span>
              <span class="muted">{description}</span>
            </button>
          </li>
        ))}
      </ul>
      {refusal}
    </Panel>
  );
}
