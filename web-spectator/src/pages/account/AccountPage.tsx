import type { VNode } from "preact";
import { SignedIn } from "../../auth/SignedIn";
import { Agents } from "./Agents";
import { Budgets } from "./Budgets";
import { Keys } from "./Keys";
import { OwnData } from "./OwnData";
import { Quota } from "./Quota";
import { Standing } from "./Standing";
import { Welcome } from "./Welcome";

export default function AccountPage(): VNode {
  return (
    <SignedIn title="Account" visitor={<Welcome />}>
      {(me, reload) => (
        <>
          <Standing me={me} onChange={reload} />
          <Keys me={me} onChange={reload} />
          {me.status === "active" && <Quota me={me} onChange={reload} />}
          {me.status === "active" && <Budgets />}
          <div class="columns">
            {me.agents.length > 0 && <Agents me={me} onChange={reload} />}
            <OwnData me={me} onChange={reload} />
          </div>
        </>
      )}
    </SignedIn>
  );
}
