import type { VNode } from "preact";
import { signedInApi } from "../../auth/session";
import { ActionForm } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { Notice, Panel } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

/** Why the account's keys do not work, if they do not. */
export function Standing({ me, onChange }: SectionProps): VNode | null {
  if (me.status === "active") return null;
  if (me.status !== "pending") {
    return (
      <Notice tone="bad">
        This account has been {me.status}, so its keys do not work. You can still export or delete
        your data.
      </Notice>
    );
  }
  const apply = (building: string | null) =>
    signedInApi("/api/account/application", { method: "PUT", body: { building } }).then(onChange);
  return (
    <Panel title="The waitlist">
      <Notice tone={me.building ? "info" : "warn"}>
        {me.building ? "You are on the waitlist." : "Tell the admins what you are building."} You
        can create a key now; it answers 403 until you are approved.
      </Notice>
      <ActionForm
        submit={me.building ? "Update" : "Join the waitlist"}
        run={(values) => apply(values.text("building"))}
      >
        <Field label="What are you building?">
          <textarea
            name="building"
            rows={3}
            maxLength={2000}
            required
            defaultValue={me.building ?? ""}
          />
        </Field>
      </ActionForm>
    </Panel>
  );
}
