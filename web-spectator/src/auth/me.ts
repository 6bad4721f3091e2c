import { ApiError } from "../api/client";
import type { Schema } from "../api/types";
import { forgetSignIn, isSignedIn, refreshRoles, signedInApi } from "./session";

export type Me = Schema<"AccountOverview">;

/** The account of whoever is signed in, or null for a visitor. */
export async function whoAmI(): Promise<Me | null> {
  if (!isSignedIn()) return null;
  await refreshRoles();
  try {
    return await signedInApi<Me>("/api/account");
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    forgetSignIn();
    return null;
  }
}

export function mayOrganise(me: Me): boolean {
  return me.organiser || me.admin;
}
