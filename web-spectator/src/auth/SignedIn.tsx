import type { ComponentChildren, VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useState } from "preact/hooks";
import { isOutage } from "../api/client";
import { useLoad } from "../api/useLoad";
import { OPEN_GAME } from "../pages/play/player";
import { ActionButton } from "../ui/Actions";
import { Page } from "../ui/Page";
import { Loaded } from "../ui/States";
import { store } from "../ui/storage";
import { Notice } from "../ui/Surfaces";
import { type Me, whoAmI } from "./me";
import { isSignedIn, resumeSignIn, type Return, signOut } from "./session";

const CHANGED = {
  UPDATE_PASSWORD: "Your password has been changed.",
  UPDATE_PROFILE: "Your e-mail address has been saved.",
};

interface Props {
  title: string;
  /** What someone sees who is not signed in. */
  visitor: ComponentChildren;
  /** What still works for someone signed in while their account cannot be read. */
  duringOutage?: ComponentChildren;
  wide?: boolean;
  children: (me: Me, reload: () => void) => ComponentChildren;
}

/** The frame of a page that needs a sign-in. */
export function SignedIn({ title, visitor, duringOutage, wide, children }: Props): VNode {
  const { route } = useLocation();
  const [{ changed, interrupted }, setReturn] = useState<Return>({});
  const load = useLoad(async () => {
    const back = await resumeSignIn();
    setReturn(back);
    if (back.next) route(back.next, true);
    return whoAmI();
  }, []);
  const me = load.data;
  const outage = !me && isOutage(load.error);
  const actions = me && (
    <>
      <span class="muted">{me.username}</span>
      {me.admin && title !== "Admin" && (
        <a class="button" href="/admin">
          Admin
        </a>
      )}
      <ActionButton run={leave}>Sign out</ActionButton>
    </>
  );
  return (
    <Page title={title} actions={actions} wide={wide}>
      {changed && <Notice tone="good">{CHANGED[changed]}</Notice>}
      {interrupted && (
        <Notice tone="bad">The sign-in server stopped answering. Try again shortly.</Notice>
      )}
      <Loaded load={load}>{(found) => (found ? children(found, load.reload) : visitor)}</Loaded>
      {outage && isSignedIn() && duringOutage}
    </Page>
  );
}

/** The open game holds a key of the person's, which the next user of this browser must not get. */
function leave(): Promise<void> {
  return signOut(() => store(OPEN_GAME, undefined));
}
