/** Who plays in this browser: the person who is signed in, or else a guest. */
import { api } from "../../api/client";
import { isSignedIn, signedInApi } from "../../auth/session";
import { store, stored } from "../../ui/storage";
import { hasStatus } from "./refusals";

export interface Pass {
  key: string;
  agent: string;
  expiresAt: string;
  /** Whether its ordinary games are ranked. */
  ranks?: boolean;
}

/** A pass with less than this left would end in the middle of a game. */
const SHORTEST_PASS_MS = 2 * 3600_000;

/** An account keeps only its newest few keys, so one for each trial would end an open game's. */
let accountPass: Pass | undefined;

/** Calls the arena with the current pass, and once more with a new one if it has been dropped. */
export async function withPass<T>(call: (pass: Pass) => Promise<T>): Promise<T> {
  return call(await currentPass()).catch(async (error: unknown) => {
    if (!hasStatus(error, 401)) throw error;
    accountPass = undefined;
    store("guest", undefined);
    return call(await currentPass());
  });
}

/** Someone whose sign-in has expired, or who is still on the waitlist, plays as a guest. */
async function currentPass(): Promise<Pass> {
  if (!isSignedIn()) return guestPass();
  if (lasts(accountPass)) return accountPass;
  try {
    const pass = await signedInApi<Pass>("/api/account/play", { method: "POST" });
    return (accountPass = { ...pass, ranks: true });
  } catch (error) {
    if (hasStatus(error, 401, 403)) return guestPass();
    throw error;
  }
}

function lasts(pass: Pass | undefined): pass is Pass {
  return pass !== undefined && Date.parse(pass.expiresAt) - Date.now() > SHORTEST_PASS_MS;
}

async function guestPass(): Promise<Pass> {
  const kept = stored<Pass>("guest");
  if (lasts(kept)) return kept;
  const guest = await api<Pass>("/api/guests", { method: "POST" });
  store("guest", guest);
  return guest;
}
