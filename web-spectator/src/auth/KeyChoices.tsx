import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { type Track, TRACKS } from "../game/tracks";
import type { Values } from "../ui/Actions";
import { Field } from "../ui/Field";

/** The controls for what an owner may choose about a key. */
export function KeyChoices({ of, admin }: { of?: Schema<"Key">; admin?: boolean }): VNode {
  const locked = of?.practiceLocked && !admin;
  return (
    <>
      <Field label="Label (private)">
        <input name="label" maxLength={100} defaultValue={of?.label ?? ""} />
      </Field>
      <Field label="Default ruleset">
        <input
          name="ruleset"
          list="rulesets"
          placeholder="classic"
          defaultValue={of?.ruleset ?? ""}
        />
      </Field>
      <datalist id="rulesets">
        <option value="classic" />
        <option value="depths" />
      </datalist>
      <Field label="Default track">
        <select name="track">
          {Object.entries(TRACKS).map(([track, gives]) => (
            <option key={track} value={track} selected={track === of?.track}>
              {track}: {gives}
            </option>
          ))}
        </select>
      </Field>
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
  const practice = values.flag("practice");
  return {
    label: values.text("label"),
    ruleset: values.text("ruleset"),
    track: values.text("track") as Track,
    practice: practice === before?.practice ? undefined : practice,
  };
}
