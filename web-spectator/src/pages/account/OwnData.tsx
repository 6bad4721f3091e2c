import type { VNode } from "preact";
import { changeLogin, forgetSignIn, signedInApi } from "../../auth/session";
import { ActionButton, DialogButton, type Values } from "../../ui/Actions";
import { download } from "../../ui/download";
import { Field } from "../../ui/Field";
import { Panel } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

export function OwnData({ me, onChange }: SectionProps): VNode {
  async function remove(values: Values): Promise<void> {
    if (values.text("username")?.trim().toLowerCase() !== me.username?.toLowerCase())
      throw new Error("That is not your user name.");
    await signedInApi("/api/account", { method: "DELETE" });
    forgetSignIn();
    onChange();
  }
  return (
    <Panel title="Your data">
      <p>
        You sign in as {me.username}, and mail goes to {me.email}.
      </p>
      <div class="row">
        <ActionButton run={() => changeLogin("UPDATE_PASSWORD")}>Change password</ActionButton>
        <ActionButton run={() => changeLogin("UPDATE_PROFILE")}>Change e-mail</ActionButton>
      </div>
      <p>
        The export holds your account, agents, keys (without secrets) and games, with a link to each
        replay.
      </p>
      <div class="row">
        <ActionButton run={exportData}>Export</ActionButton>
        <DialogButton
          danger
          class="danger"
          label="Delete account"
          title="Delete this account?"
          submit="Delete for good"
          run={remove}
        >
          <p>
            Your sign-in, e-mail address and keys are removed, and open games are abandoned. Your
            games stay, under anonymous names. This cannot be undone.
          </p>
          <Field label="Your user name, to confirm">
            <input name="username" required autoComplete="off" />
          </Field>
        </DialogButton>
      </div>
    </Panel>
  );
}

async function exportData(): Promise<void> {
  const text = JSON.stringify(await signedInApi("/api/account/export"), null, 2);
  download(new Blob([text], { type: "application/json" }), "undercroft-account.json");
}
