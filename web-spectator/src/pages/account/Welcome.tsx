import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { signIn } from "../../auth/session";
import { ActionButton } from "../../ui/Actions";
import { count } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";

export function Welcome(): VNode {
  const terms = useLoad(() => api<Schema<"ArenaTerms">>("/api/arena"), []);
  return (
    <Loaded load={terms}>
      {({ openSignUp, gamesPerDay, concurrent }) => (
        <div class="columns">
          <Panel title="Get a key for your bot">
            <p>
              An account plays {count(gamesPerDay)} games a day, {count(concurrent)} at once, and
              its agents are ranked.{" "}
              {openSignUp
                ? "Sign-up is open: your key works at once."
                : "Register, say what you are building, and an admin will let you in."}
            </p>
            <div class="row">
              <ActionButton class="primary" run={() => signIn(true)}>
                Register
              </ActionButton>
              <ActionButton run={() => signIn()}>Sign in</ActionButton>
            </div>
          </Panel>
          <Panel title="Only looking?">
            <p>
              Watching needs no account, and guests may <a href="/play">play practice games</a> in
              the browser.
            </p>
          </Panel>
        </div>
      )}
    </Loaded>
  );
}
