import type { VNode } from "preact";
import { api } from "../api/client";
import type { Schema } from "../api/types";
import { useLoad } from "../api/useLoad";
import type { Track } from "../game/tracks";
import type { Values } from "../ui/Actions";
import { Field } from "../ui/Field";
import { RulesetField, TrackField } from "../ui/GameFields";
import type { Me } from "./me";

/** The controls for what an owner may choose about a key. */
export function KeyChoices({ of, admin }: { of?: Schema<"Key">; admin?: boolean }): VNode {
  const locked = of?.practiceLocked && !admin;
  return (
    <>
      <Field label="Label (private)">
        <input name="label" maxLength={100} defaultValue={of?.label ?? ""} />
      </Field>
      <RulesetField label="Default ruleset" chosen={of?.ruleset} />
      <TrackField label="Default track" chosen={of?.track} />
      <ContestField chosen={of?.contest} />
      <label class="check">
        <input type="checkbox" name="practice" defaultChecked={of?.practice} disabled={locked} />
        {locked && <input type="hidden" name="practice" />}
        Practice key: its games are never ranked{locked && ". An admin has set this"}
      </label>
    </>
  );
}

/** The practice flag is sent only if it was changed, because an admin who sets it also locks it. */
export function keyChoices(values: Values, before?: Schema<"Key">): Schema<"KeyChoices"> {
  const contest = values.text("contest");
  const practice = values.flag("practice");
  return {
    label: values.text("label"),
    ruleset: values.text("ruleset"),
    track: values.text("track") as Track,
    contest: contest === before?.contest ? undefined : contest,
    practice: practice === before?.practice ? undefined : practice,
  };
}

/** A new agent's name, or that of one of the account's. */
export function AgentField({ me }: { me: Me }): VNode {
  return (
    <>
      <Field label="Agent name (public)">
        <input name="name" list="agents" maxLength={64} required autoComplete="off" />
      </Field>
      <datalist id="agents">
        {me.agents
          .filter((agent) => !agent.human)
          .map((agent) => (
            <option key={agent.agentId} value={agent.name} />
          ))}
      </datalist>
    </>
  );
}

/** The contests that a key can be tied to. It is absent while there are none. */
function ContestField({ chosen }: { chosen?: string | null }): VNode | null {
  const load = useLoad((signal) => api<Schema<"ContestList">>("/api/contests", { signal }), []);
  const offered = (load.data?.contests ?? []).filter(
    ({ entry, status, contestId }) =>
      contestId === chosen || (entry === "open" && status !== "closed"),
  );
  if (!chosen && offered.length === 0) return null;
  return (
    <Field label="Tied to a contest">
      <select name="contest">
        <option value="">none</option>
        {chosen && (
          <option value={chosen} selected>
            {offered.find(({ contestId }) => contestId === chosen)?.title ?? "its contest"}
          </option>
        )}
        {offered
          .filter(({ contestId }) => contestId !== chosen)
          .map(({ contestId, title }) => (
            <option key={contestId} value={contestId}>
              {title}
            </option>
          ))}
      </select>
    </Field>
  );
}
