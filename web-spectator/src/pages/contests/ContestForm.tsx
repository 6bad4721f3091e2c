/** The forms with which an organiser makes a contest, and changes it. */
import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useRef, useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { signedInApi } from "../../auth/session";
import type { Track } from "../../game/tracks";
import { DialogButton, type Values } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { RulesetField, TrackField } from "../../ui/GameFields";
import type { Summary } from "./contest";
import { fromField, timeZone, toField } from "./time";
import { chosenTrials, TrialFields } from "./TrialFields";

const HOUR_MS = 3_600_000;
const MOST_GAMES = 100;

export function NewContest({ admin }: { admin: boolean }): VNode {
  const { route } = useLocation();
  const attempt = useRef({ json: "", key: "" });
  async function create(values: Values): Promise<void> {
    const body = newContest(values);
    const json = JSON.stringify(body);
    // Sending the same form again, after a lost answer, must not make a second contest.
    if (attempt.current.json !== json) attempt.current = { json, key: crypto.randomUUID() };
    const made = await signedInApi<Summary>("/api/organiser/contests", {
      body,
      idempotencyKey: attempt.current.key,
    });
    route(`/contests/${made.contestId}`);
  }
  return (
    <DialogButton
      class="primary"
      label="New contest"
      title="New contest"
      submit="Create contest"
      run={create}
    >
      <NewFields admin={admin} />
    </DialogButton>
  );
}

function NewFields({ admin }: { admin: boolean }): VNode {
  const [kind, setKind] = useState("dungeons");
  const [entry, setEntry] = useState("roster");
  return (
    <>
      <TitleField />
      <div class="field-pair">
        <Field label="Who may enter">
          <select
            name="entry"
            value={entry}
            onChange={(event) => setEntry(event.currentTarget.value)}
          >
            <option value="roster">The teams on my roster</option>
            <option value="open">Anyone with a key</option>
          </select>
        </Field>
        <Field label="What they play">
          <select name="kind" value={kind} onChange={(event) => setKind(event.currentTarget.value)}>
            <option value="dungeons">Dungeons</option>
            <option value="trials">Trials: short puzzles</option>
          </select>
        </Field>
      </div>
      {kind === "trials" ? (
        <TrialFields most={MOST_GAMES} />
      ) : (
        <>
          <div class="field-pair">
            <Field label="How many dungeons">
              <input
                type="number"
                name="games"
                min={1}
                max={MOST_GAMES}
                defaultValue={5}
                required
              />
            </Field>
            <RulesetField label="Ruleset" />
          </div>
          <TrackField label="Track" />
        </>
      )}
      <TimeFields repeats={admin && entry === "open"} />
    </>
  );
}

function newContest(values: Values): Schema<"NewContest"> {
  const opensAt = values.text("opensAt");
  return {
    title: values.text("title") ?? "",
    entry: values.text("entry") as Summary["entry"],
    ...(values.text("kind") === "trials"
      ? { trials: chosenTrials(values) }
      : {
          games: values.number("games"),
          ruleset: values.text("ruleset"),
          track: values.text("track") as Track,
        }),
    opensAt: opensAt && fromField(opensAt),
    closesAt: fromField(values.text("closesAt") ?? ""),
    freezeMinutes: values.number("freezeMinutes"),
    repeatDays: values.number("repeatDays"),
  };
}

export function EditContest(props: {
  contest: Summary;
  admin: boolean;
  change: (change: Schema<"ContestChange">) => Promise<unknown>;
}): VNode {
  const { contest, admin, change } = props;
  return (
    <DialogButton
      class=""
      label="Edit"
      title="Edit the contest"
      submit="Save"
      run={async (values) => change(changes(values, contest))}
    >
      <TitleField of={contest} />
      {contest.status !== "closed" && (
        <TimeFields of={contest} repeats={admin && contest.entry === "open"} />
      )}
    </DialogButton>
  );
}

/** Only what was changed, since a field drops the seconds of a time. */
function changes(values: Values, before: Summary): Schema<"ContestChange"> {
  const time = (name: "opensAt" | "closesAt") => {
    const value = values.text(name);
    return value && value !== toField(before[name]) ? fromField(value) : undefined;
  };
  const number = (name: "freezeMinutes" | "repeatDays") => {
    const value = values.number(name) ?? 0;
    return values.flag(name) && value !== before[name] ? value : undefined;
  };
  return {
    title: values.text("title"),
    opensAt: time("opensAt"),
    closesAt: time("closesAt"),
    freezeMinutes: number("freezeMinutes"),
    repeatDays: number("repeatDays"),
  };
}

function TitleField({ of }: { of?: Summary }): VNode {
  return (
    <Field label="Title (public)">
      <input name="title" maxLength={80} required autoComplete="off" defaultValue={of?.title} />
    </Field>
  );
}

function TimeFields({ of, repeats }: { of?: Summary; repeats: boolean }): VNode {
  const [closesAt] = useState(() => toField(of?.closesAt ?? Date.now() + 2 * HOUR_MS));
  return (
    <>
      <div class="field-pair">
        {(!of || of.status === "scheduled") && (
          <Field label={of ? "Opens" : "Opens (empty for now)"}>
            <input type="datetime-local" name="opensAt" defaultValue={of && toField(of.opensAt)} />
          </Field>
        )}
        <Field label="Closes">
          <input type="datetime-local" name="closesAt" required defaultValue={closesAt} />
        </Field>
      </div>
      <p class="muted small">
        Times are in your time zone, {timeZone()}. Everyone sees them in their own.
      </p>
      <div class="field-pair">
        <Field label="Freeze the last minutes">
          <input type="number" name="freezeMinutes" min={0} defaultValue={of?.freezeMinutes ?? 0} />
        </Field>
        {repeats && (
          <Field label="Repeat after days (0: never)">
            <input type="number" name="repeatDays" min={0} defaultValue={of?.repeatDays ?? 0} />
          </Field>
        )}
      </div>
      <p class="muted small">
        During a freeze play goes on but the standings stand still, so the final is a surprise.
      </p>
    </>
  );
}
