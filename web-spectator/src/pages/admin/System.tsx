import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import "../../ui/actions.css";
import { count, timeAgo } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Badge, Notice, Panel, Stats, Table } from "../../ui/Surfaces";

const REFRESH_MS = 2000;
const UNKNOWN = "–";

export function System(): VNode {
  const load = useLoad(
    (signal) => signedInApi<Schema<"SystemGlance">>("/api/admin/system", { signal }),
    [],
    REFRESH_MS,
  );
  return (
    <Loaded load={load}>
      {({ at, parts, traffic, play, kafka }) => (
        <>
          {load.error !== undefined && (
            <Notice tone="bad">These figures are from {new Date(at).toLocaleTimeString()}.</Notice>
          )}
          <Panel title="Now">
            <Stats
              figures={{
                "Open games": play ? count(play.openGames) : UNKNOWN,
                "Turns a second": play ? rate(play.turnsPerSecond) : UNKNOWN,
                "Requests a second": rate(traffic.requestsPerSecond),
                "Open streams": count(traffic.streams),
              }}
            />
            <Stats
              figures={{
                "Turn, median": millis(traffic.medianMillis),
                "Turn, 99th in 100": millis(traffic.p99Millis),
                "Errors a second": (
                  <span class={traffic.errorsPerSecond > 0 ? "tone-bad" : undefined}>
                    {rate(traffic.errorsPerSecond)}
                  </span>
                ),
                "Limited a second": rate(traffic.limitedPerSecond),
              }}
            />
            <p class="muted small">
              Turn times are the last minute's, at the gateway. {count(traffic.errors)} answers of
              500 or above since it started.
            </p>
          </Panel>
          <div class="columns">
            <Health parts={parts} />
            <Counts title="Kafka lag" counts={kafka?.lag} missing="Kafka is not answering." />
            <Counts
              title="Dungeon stock"
              counts={play?.stock}
              missing="Sessions is not answering."
            />
          </div>
          {kafka && <DeadLetters total={kafka.deadLetters} />}
        </>
      )}
    </Loaded>
  );
}

function Health({ parts }: { parts: Schema<"PartHealth">[] }): VNode {
  return (
    <Panel title="Health">
      <Table label="Health">
        <tbody>
          {parts.map(({ name, up, copies }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="number">
                <Badge tone={up === copies ? "good" : "bad"}>{health(up, copies)}</Badge>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Panel>
  );
}

function health(up: number, copies: number): string {
  if (up === 0) return "down";
  if (up < copies) return `${copies - up} down, ${up} up`;
  return copies > 1 ? `${copies} up` : "up";
}

function Counts(props: { title: string; counts?: Record<string, number>; missing: string }): VNode {
  return (
    <Panel title={props.title}>
      {props.counts ? (
        <Table label={props.title}>
          <tbody>
            {Object.entries(props.counts).map(([name, value]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td class="number">{count(value)}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      ) : (
        <Notice tone="bad">{props.missing}</Notice>
      )}
    </Panel>
  );
}

function DeadLetters({ total }: { total: number }): VNode {
  const load = useLoad(
    async () =>
      total === 0
        ? []
        : (await signedInApi<Schema<"DeadLetterList">>("/api/admin/system/dead-letters"))
            .deadLetters,
    [total],
  );
  return (
    <Panel title={`Dead letters: ${count(total)}`}>
      <Loaded load={load}>
        {(letters) =>
          letters.length === 0 ? (
            <p class="muted">Every record could be used.</p>
          ) : (
            <Table label="Dead letters">
              <thead>
                <tr>
                  <th>When</th>
                  <th>From</th>
                  <th>Cause</th>
                </tr>
              </thead>
              <tbody>
                {letters.map(({ at, origin, cause }, index) => (
                  <tr key={index}>
                    <td>{timeAgo(at)}</td>
                    <td class="mono">{origin}</td>
                    <td class="prose-cell">{cause}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
          )
        }
      </Loaded>
    </Panel>
  );
}

function rate(perSecond: number): string {
  return perSecond.toLocaleString("en", { maximumFractionDigits: perSecond < 10 ? 1 : 0 });
}

function millis(time: number): string {
  return time === 0 ? UNKNOWN : `${rate(time)} ms`;
}
