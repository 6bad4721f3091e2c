import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { type Track, TRACKS } from "../game/tracks";
import type { Values } from "../ui/Actions";
import { Field } from "../ui/Field";

/** The controls for what an owner may choose about a key. */
export function KeyChoices({ of }: { of?: Schema<"Key"> }): VNode {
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
        <input type="checkbox" name="practice" defaultChecked={of?.practice} />
        Practice key: its games are never ranked
      </label>
    </>
  );
}

export function keyChoices(values: Values): Schema<"KeyChoices"> {
  return {
    label: values.text("label"),
    ruleset: values.text("ruleset"),
    track: values.text("track") as Track,
    practice: values.flag("practice"),
  };
}
