import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { AgentField } from "../../auth/KeyChoices";
import type { Me } from "../../auth/me";
import { signedInApi, signIn } from "../../auth/session";
import { ShownOnce } from "../../auth/ShownOnce";
import { ActionButton, DialogButton } from "../../ui/Actions";
import { Panel } from "../../ui/Surfaces";
import { ByHand } from "./ByHand";
import { roundWord, type Summary } from "./contest";

interface Props {
  contest: Summary;
  /** Null for a visitor, and undefined until that is known. */
  me: Me | null | undefined;
}

export function Entering({ contest, me }: Props): VNode {
  const round = roundWord(contest);
  return (
    <Panel title="How to enter">
      <ol class="steps">
        <li>
          <h3>Get a key</h3>
          {contest.entry === "roster" ? (
            <p>The organiser hands each team its key. Nobody needs to sign up.</p>
          ) : (
            <OwnKey contest={contest} me={me} />
          )}
        </li>
        <li>
          <h3>Give it to your bot</h3>
          <p>
            Its base URL is <code>{location.origin}/api/agent</code>, and nothing else in it
            changes. No bot yet? <a href="/docs">Connect an agent</a>.
          </p>
        </li>
        <li>
          <h3>Start {contest.games === 1 ? "the game" : `${contest.games} games`}</h3>
          <p>
            While the contest is open, each new game is your next {round}, and there is no second
            try. At the close a running game keeps its score, and an unplayed one scores 0.
          </p>
        </li>
      </ol>
      {me?.status === "active" &&
        contest.entry === "open" &&
        contest.status === "open" &&
        round === "dungeon" && <ByHand contest={contest} />}
      <details>
        <summary>Examples, and how to practise</summary>
        <pre tabIndex={0}>
          <code>{examples(contest)}</code>
        </pre>
        <p class="small">
          <a href="/docs/contests">The manual</a> has the same for Python, <code>eval</code> and
          MCP.
        </p>
      </details>
    </Panel>
  );
}

function examples(contest: Summary): string {
  const create = `curl -X POST ${location.origin}/api/agent/games -H "Authorization: Bearer $KEY"`;
  const lines = [
    `# Your next ${roundWord(contest)}, with a key that is tied to this contest`,
    create,
    "# A practice game, which does not count",
    `${create} -d '{"ranked": false}'`,
  ];
  if (contest.entry === "open") {
    lines.push("# With any other key", `${create} -d '{"contest": "${contest.contestId}"}'`);
  }
  return lines.join("\n");
}

function OwnKey({ contest, me }: Props): VNode {
  const [secret, setSecret] = useState<string>();
  async function create(name: string | null): Promise<void> {
    const body = { name, contest: contest.contestId };
    setSecret((await signedInApi<Schema<"Key">>("/api/account/keys", { body })).key);
  }
  return (
    <>
      <p>Each approved account may enter one agent. The organiser may not.</p>
      {me === null && <ActionButton run={() => signIn()}>Sign in to enter</ActionButton>}
      {me && me.status !== "active" && (
        <p>
          <a href="/account">Your account</a> is {me.status}, so it cannot enter.
        </p>
      )}
      {me?.status === "active" && (
        <DialogButton
          class="primary"
          label="Make a contest key"
          title="A key for this contest"
          submit="Create key"
          run={(values) => create(values.text("name"))}
        >
          <AgentField me={me} />
        </DialogButton>
      )}
      {secret && (
        <ShownOnce title="Your contest key" secret={secret} onClose={() => setSecret(undefined)}>
          <p>
            While the contest is open, each game that this key starts counts for it. The key is
            listed on <a href="/account">your account</a>.
          </p>
        </ShownOnce>
      )}
    </>
  );
}
