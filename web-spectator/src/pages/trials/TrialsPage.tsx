import "../play/play.css";
import "./trials.css";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Page } from "../../ui/Page";
import { Empty, Loaded, Loading } from "../../ui/States";
import { useQuery } from "../../ui/useQuery";
import { newSeed } from "./choice";
import { Families } from "./Families";
import { OwnTrial } from "./OwnTrial";

export type Catalogue = Schema<"TrialCatalogue">;

/** The trial that the address names, or else the choice of one. */
export default function TrialsPage(): VNode {
  const [query, setQuery] = useQuery();
  const load = useLoad((signal) => api<Catalogue>("/api/trials", { signal }), []);
  const { seed } = query;
  const level = Number(query.level ?? 1);
  const family = load.data?.families.find((each) => each.family === query.family?.toLowerCase());
  const exists = family && Number.isInteger(level) && level >= 1 && level <= family.levels;
  useEffect(() => {
    if (exists && !seed) setQuery({ level, seed: newSeed() });
  });

  if (!query.family || !load.data)
    return <Loaded load={load}>{(all) => <Families catalogue={all} />}</Loaded>;
  if (!exists) {
    return (
      <Page title="No such trial">
        <Empty title={family ? `Levels run from 1 to ${family.levels}` : "No family has that name"}>
          <a href="/trials">Choose a trial</a>
        </Empty>
      </Page>
    );
  }
  if (!seed) return <Loading />;
  return <OwnTrial choice={{ family: family.family, level, seed }} levels={family.levels} />;
}
