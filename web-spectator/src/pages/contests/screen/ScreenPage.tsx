import "../contests.css";
import "./screen.css";
import type { VNode } from "preact";
import type { PageProps } from "../../../shell/routes";
import { useTitle } from "../../../ui/Page";
import { Loaded } from "../../../ui/States";
import { type Contest, useContest, useResults } from "../contest";
import { isUnknown, NoSuchContest } from "../NoSuchContest";
import { Final } from "./Final";
import { Live } from "./Live";
import { useWakeLock } from "./useWakeLock";

/** A contest for a projector: its standings while it is open, and then its final. */
export default function ScreenPage({ params: { id = "" } }: PageProps): VNode {
  const load = useContest(id);
  useTitle(load.data?.title ?? "Contest");
  useWakeLock();
  if (isUnknown(load.error)) return <NoSuchContest />;
  return (
    <Loaded load={load}>
      {(contest) =>
        contest.status === "closed" ? <Closed contest={contest} /> : <Live contest={contest} />
      }
    </Loaded>
  );
}

function Closed({ contest }: { contest: Contest }): VNode {
  const results = useResults(contest.contestId);
  return <Loaded load={results}>{(found) => <Final contest={contest} results={found} />}</Loaded>;
}
