import type { VNode } from "preact";
import type { Schema } from "../api/types";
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
    practice: values.flag("practice"),
  };
}
