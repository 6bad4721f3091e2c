import "./key-cards.css";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { DialogButton } from "../../ui/Actions";
import { download } from "../../ui/download";
import { plural } from "../../ui/format";
import { Notice } from "../../ui/Surfaces";
import type { Summary } from "./contest";
import type { Teams } from "./Roster";
import { moment } from "./time";

/** Keys that were just made, as cards to print and cut out. The arena keeps only their hashes. */
export function NewKeys(props: { contest: Summary; batch: Teams; onDone: () => void }): VNode {
  const { contest, batch, onDone } = props;
  const teams = batch.teams.filter(({ key }) => key);
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: "nearest" });
    const askFirst = (event: BeforeUnloadEvent) => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, []);
  return (
    <section ref={box} class="stack" aria-label="New keys">
      <Notice tone="warn">
        {plural(teams.length, "new key")}. Download or print now: a key is never shown again.
      </Notice>
      <div class="row">
        <button
          class="primary"
          onClick={() =>
            download(new Blob([batch.csv ?? ""], { type: "text/csv" }), "team-keys.csv")
          }
        >
          Download keys
        </button>
        <button onClick={() => print()}>Print cards</button>
        <DialogButton
          class=""
          label="Done"
          title="Put the keys away?"
          submit="I have them"
          run={async () => onDone()}
        >
          <p>A team that loses its key can be given a new one on the roster.</p>
        </DialogButton>
      </div>
      <ul class="key-cards" tabIndex={0} aria-label="Key cards">
        {teams.map(({ teamId, name, key }) => (
          <li key={teamId}>
            <h3>
              <bdi>{name}</bdi>
            </h3>
            <code>{key}</code>
            <div class="printed">
              <p>
                <bdi>{contest.title}</bdi>, from {moment(contest.opensAt)} to{" "}
                {moment(contest.closesAt)}
              </p>
              <p>Base URL: {new URL("/api/agent", contest.contestUrl).href}</p>
              <p>Standings: {contest.contestUrl}</p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
