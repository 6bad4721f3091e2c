import type { VNode } from "preact";
import { SignedIn } from "../../auth/SignedIn";
import { Agents } from "./Agents";
import { Budgets } from "./Budgets";
import { Keys, useOwnKeys } from "./Keys";
import { OwnData } from "./OwnData";
import { Quota } from "./Quota";
import type { SectionProps } from "./section";
import { Standing } from "./Standing";
import { Welcome } from "./Welcome";

export default function AccountPage(): VNode {
  return (
    <SignedIn title="Account" visitor={<Welcome />}>
      {(me, reload) => <Sections me={me} onChange={reload} />}
    </SignedIn>
  );
}

function Sections({ me, onChange }: SectionProps): VNode {
  const keys = useOwnKeys(me);
  return (
    <>
      <Standing me={me} onChange={onChange} />
      <Keys me={me} load={keys} onChange={onChange} />
      {me.status === "active" && <Quota me={me} keys={keys.data?.keys ?? []} onChange={onChange} />}
      {me.status === "active" && <Budgets />}
      <div class="columns">
        {me.agents.length > 0 && <Agents me={me} onChange={onChange} />}
        <OwnData me={me} onChange={onChange} />
      </div>
    </>
  );
}
