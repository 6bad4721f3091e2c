/** Signing in through Keycloak: authorization code with PKCE. Tokens are renewed when needed. */
import type { UserManager } from "oidc-client-ts";
import { api, ApiError, type ApiOptions, causeOf, request } from "../api/client";
import type { Schema } from "../api/types";

const AUTHORITY = `${location.origin}/auth/realms/undercroft`;
const CLIENT = "undercroft-web";
const STORED_USER = `oidc.user:${AUTHORITY}:${CLIENT}`;
const SECONDS_TO_SPARE = 30;
const RENEWAL_PATIENCE_MS = 5000;

/** Keycloak's forms that someone signed in can ask for. */
export type LoginForm = "UPDATE_PASSWORD" | "UPDATE_PROFILE";

/** What Keycloak's return to this page calls for. */
export interface Return {
  /** The address to show next. */
  next?: string;
  /** The form that was filled in. */
  changed?: LoginForm;
  /** Keycloak went down while one of its pages was open. */
  interrupted?: boolean;
}

let manager: Promise<UserManager> | undefined;
let renewal: Promise<string | undefined> | undefined;

/** The library is fetched only by those who sign in. */
function users(): Promise<UserManager> {
  return (manager ??= import("oidc-client-ts").then(
    ({ UserManager, WebStorageStateStore }) =>
      new UserManager({
        authority: AUTHORITY,
        client_id: CLIENT,
        redirect_uri: `${location.origin}/account`,
        post_logout_redirect_uri: `${location.origin}/`,
        userStore: new WebStorageStateStore({ store: localStorage }),
        automaticSilentRenew: false,
      }),
  ));
}

/** Whether this browser holds a sign-in, which may yet turn out to have expired. */
export function isSignedIn(): boolean {
  try {
    return localStorage.getItem(STORED_USER) !== null;
  } catch {
    // A browser that refuses storage holds none, and can still play as a guest.
    return false;
  }
}

/** Leaves for Keycloak's page, which leads back to this one. */
export async function signIn(register = false): Promise<void> {
  const here = location.pathname + location.search + location.hash;
  const { publicUrl } = await api<Schema<"ArenaTerms">>("/api/arena");
  if (publicUrl !== location.origin) {
    // Keycloak knows one address, and a browser keeps each address's storage apart.
    location.assign(`${publicUrl}${location.pathname}?enter=${register ? "register" : "sign-in"}`);
  } else if (isSecureContext) {
    await requireKeycloak();
    await (await users()).signinRedirect({ state: here, prompt: register ? "create" : undefined });
  } else {
    throw new Error("Signing in needs HTTPS, or the address localhost.");
  }
}

/** Goes on with a sign-in that has led to this page. */
export async function resumeSignIn(): Promise<Return> {
  const query = new URLSearchParams(location.search);
  if (!["enter", "state", "interrupted"].some((name) => query.has(name))) return {};
  const url = location.href;
  history.replaceState(null, "", location.pathname);
  if (query.has("enter")) {
    if (!isSignedIn()) await signIn(query.get("enter") === "register");
    return {};
  }
  if (query.has("interrupted")) return { interrupted: true };
  const manager = await users();
  if (!(await manager.settings.stateStore.get(query.get("state") ?? ""))) {
    await leaveOldSignIn();
    return {};
  }
  const { state } = await manager.signinRedirectCallback(url);
  const succeeded = query.get("kc_action_status") === "success";
  return {
    next: typeof state === "string" ? state : undefined,
    changed: succeeded ? (query.get("kc_action") as LoginForm) : undefined,
  };
}

/** Keycloak's page of a finished sign-in stays in the history, and leads here each time it opens. */
async function leaveOldSignIn(): Promise<void> {
  if (!isSignedIn()) return signIn();
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // The entry before Keycloak's is the page that Back was pressed on.
  if (arrival?.type === "back_forward") history.go(-2);
}

/** Nobody is sent to Keycloak while it is down, since its absence is better told from here. */
async function requireKeycloak(consequence = "Try again shortly."): Promise<void> {
  await request(`${AUTHORITY}/.well-known/openid-configuration`).catch(() =>
    failWithOutage(consequence),
  );
}

/** Keycloak also fails when the database or the gateway is down, and then their error is thrown. */
async function failWithOutage(consequence: string): Promise<never> {
  const cause = await api("/api/arena").then(() => "The sign-in server is not answering.", causeOf);
  throw new ApiError(`${cause} ${consequence}`, 503);
}

/** Leaves for Keycloak's form for the person's password or e-mail address. */
export async function changeLogin(form: LoginForm): Promise<void> {
  await requireKeycloak();
  await (await users()).signinRedirect({ extraQueryParams: { kc_action: form } });
}

/** `tidy` runs once the sign-out is sure to go ahead. */
export async function signOut(tidy: () => void): Promise<void> {
  await requireKeycloak("You are still signed in. Try again shortly.");
  tidy();
  await (await users()).signoutRedirect();
}

/** Drops the tokens without telling Keycloak. */
export function forgetSignIn(): void {
  localStorage.removeItem(STORED_USER);
}

/** A token that is good for a while, or undefined for someone who is not signed in. */
async function accessToken(): Promise<string | undefined> {
  const user = isSignedIn() ? await (await users()).getUser() : null;
  if (!user) return undefined;
  return (user.expires_in ?? 0) > SECONDS_TO_SPARE ? user.access_token : renewToken();
}

/** Fetches a token with the person's roles as they are now. If Keycloak cannot, the old one stays. */
export async function refreshRoles(): Promise<void> {
  const patience = new Promise((resolve) => setTimeout(resolve, RENEWAL_PATIENCE_MS));
  await Promise.race([renewToken().catch(() => undefined), patience]);
}

function renewToken(): Promise<string | undefined> {
  return (renewal ??= renew().finally(() => (renewal = undefined)));
}

async function renew(): Promise<string | undefined> {
  try {
    return (await (await users()).signinSilent())?.access_token;
  } catch (error) {
    if (error instanceof Error && "error" in error && error.error === "invalid_grant") {
      forgetSignIn();
      return undefined;
    }
    return failWithOutage("Try again shortly.");
  }
}

/** Calls a route that needs a sign-in. */
export async function signedInApi<T>(path: string, options: ApiOptions = {}): Promise<T> {
  const token = await accessToken();
  if (!token) throw new ApiError("Your sign-in has ended. Reload the page to sign in again.", 401);
  return api<T>(path, { ...options, token });
}
