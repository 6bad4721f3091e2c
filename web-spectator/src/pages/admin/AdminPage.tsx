import type { VNode } from "preact";
import { signIn } from "../../auth/session";
import { SignedIn } from "../../auth/SignedIn";
import { ActionButton } from "../../ui/Actions";
import { Empty } from "../../ui/States";
import { useQuery } from "../../ui/useQuery";
import { Accounts } from "./Accounts";
import { Audit } from "./Audit";
import { Budgets } from "./Budgets";
import { Games } from "./Games";
import { Keys } from "./Keys";
import { Leaderboard } from "./Leaderboard";
import { Names } from "./Names";
import { System } from "./System";
import { Waitlist } from "./Waitlist";

const TABS = { System, Budgets, Waitlist, Accounts, Keys, Names, Games, Leaderboard, Audit };

export default function AdminPage(): VNode {
  const visitor = (
    <Empty title="This page is for the arena's admins">
      <ActionButton class="primary" run={() => signIn()}>
        Sign in
      </ActionButton>
    </Empty>
  );
  return (
    <SignedIn title="Admin" visitor={visitor} duringOutage={<System />}>
      {(me) =>
        me.admin ? (
          <Dashboard />
        ) : (
          <Empty title="You are not an admin here">
            Your own keys are on <a href="/account">your account page</a>.
          </Empty>
        )
      }
    </SignedIn>
  );
}

function Dashboard(): VNode {
  const [query, setQuery] = useQuery();
  const [current, Tab] = Object.entries(TABS).find(
    ([name]) => name.toLowerCase() === query.tab,
  ) ?? ["System", System];
  return (
    <>
      <nav class="row" aria-label="Dashboard">
        {Object.keys(TABS).map((name) => (
          <button
            key={name}
            aria-pressed={name === current}
            onClick={() => setQuery({ tab: name.toLowerCase(), q: undefined })}
          >
            {name}
          </button>
        ))}
      </nav>
      <Tab />
    </>
  );
}
