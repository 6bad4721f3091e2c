import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import type { Quota } from "../../auth/quota";
import type { Values } from "../../ui/Actions";
import { Field } from "../../ui/Field";

export function QuotaFields({ of }: { of?: Quota }): VNode {
  return (
    <div class="row">
      <Field label="Games a day">
        <input
          type="number"
          name="gamesPerDay"
          min={0}
          placeholder="default"
          defaultValue={of?.gamesPerDay}
        />
      </Field>
      <Field label="Games at once">
        <input
          type="number"
          name="concurrent"
          min={0}
          placeholder="default"
          defaultValue={of?.concurrent}
        />
      </Field>
    </div>
  );
}

/** A figure that was left as it was is not sent, so it goes on following its default. */
export function quotaChange(values: Values, before?: Quota): Schema<"QuotaChange"> {
  const changed = (name: keyof Quota) =>
    values.number(name) === before?.[name] ? undefined : values.number(name);
  return { gamesPerDay: changed("gamesPerDay"), concurrent: changed("concurrent") };
}
