import type { ComponentChildren, VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { ApiError } from "../api/client";
import type { Schema } from "../api/types";
import { useLoad } from "../api/useLoad";
import { OPEN_GAME } from "../pages/play/player";
import { ActionButton } from "../ui/Actions";
import { Page } from "../ui/Page";
import { Loaded } from "../ui/States";
import { store } from "../ui/storage";
import {
  forgetSignIn,
  isSignedIn,
  renewToken,
  resumeSignIn,
  signedInApi,
  signOut,
} from "./session";

export type Me = Schema<"AccountOverview">;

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
  const load = useLoad(async () => {
    const next = await resumeSignIn();
    if (next) route(next, true);
    return whoAmI();
  }, []);
  const me = load.data;
  const outage = !me && load.error instanceof ApiError && load.error.status === 503;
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
      <Loaded load={load}>{(found) => (found ? children(found, load.reload) : visitor)}</Loaded>
      {outage && isSignedIn() && duringOutage}
    </Page>
  );
}

/** The open game holds a key of the person's, which the next user of this browser must not get. */
function leave(): Promise<void> {
  store(OPEN_GAME, undefined);
  return signOut();
}

async function whoAmI(): Promise<Me | null> {
  // A role that was granted a moment ago is only in a new token.
  if (!isSignedIn() || !(await renewToken())) return null;
  try {
    return await signedInApi<Me>("/api/account");
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    forgetSignIn();
    return null;
  }
}
