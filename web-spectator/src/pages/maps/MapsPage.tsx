import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { Page } from "../../ui/Page";
import { Loaded } from "../../ui/States";
import { useQuery } from "../../ui/useQuery";
import { MapForm } from "./MapForm";
import { MapViewer } from "./MapViewer";
import "./maps.css";

const USUAL = { generator: "bsp", seed: "1", size: "80x50" };

/** The address holds every choice, so a link shows the same map. */
export default function MapsPage(): VNode {
  const [query, setQuery] = useQuery();
  const { heat, ...chosen } = query;
  const settings = { ...USUAL, ...chosen };
  const catalogue = useLoad(
    (signal) => api<Schema<"MapGeneratorList">>("/api/maps/generators", { signal }),
    [],
  );
  const making = useLoad(
    (signal) => api<Schema<"MapMaking">>("/api/maps/steps", { query: settings, signal }),
    [settings],
  );

  // The last map stays until the next is made, so that a click on its controls is not lost.
  const last = useRef(making.data);
  last.current = making.error ? making.data : (making.data ?? last.current);

  return (
    <Page title="Maps" lead="Watch the three generators draw the floors that agents play on." wide>
      <div class="maps">
        <Loaded load={catalogue}>
          {(list) => <MapForm catalogue={list} settings={settings} change={setQuery} />}
        </Loaded>
        <Loaded load={{ ...making, data: last.current }}>
          {(made) => (
            <MapViewer
              making={made}
              outdated={!making.data}
              heat={heat === "1"}
              setHeat={(on) => setQuery({ heat: on ? 1 : undefined })}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
