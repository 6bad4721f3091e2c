import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ApiError, messageOf } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { base64Of } from "../../ui/base64";
import { ActionButton } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { bytes, plural } from "../../ui/format";
import { Notice } from "../../ui/Surfaces";
import { Switch } from "../../ui/Switch";
import { useThrottled } from "../../ui/useThrottled";
import type { Teams } from "./Roster";

type Upload = Schema<"RosterUpload">;

interface Props {
  preview: (upload: Upload) => Promise<Teams>;
  add: (upload: Upload) => Promise<void>;
}

const PREVIEW_EVERY_MS = 1000;
const MOST_BYTES = 500_000;

/** A roster is pasted or uploaded, and shown as the arena reads it before any key is made. */
export function AddTeams({ preview, add }: Props): VNode {
  const [upload, setUpload] = useState<Upload>({});
  const [fault, setFault] = useState<string>();
  const previewed = useThrottled(upload, PREVIEW_EVERY_MS);
  const reading = useLoad(
    async () => (previewed.file || previewed.text?.trim() ? preview(previewed) : null),
    [previewed],
  );
  const change = (part: Upload) => {
    setFault(undefined);
    setUpload({ ...upload, ...part });
  };
  function read(file: File | undefined): void {
    if (!file) return change({ file: undefined });
    if (file.size > MOST_BYTES) {
      change({ file: undefined });
      return setFault(`That file has ${bytes(file.size)}. A roster may have ${bytes(MOST_BYTES)}.`);
    }
    // The arena works out the file's encoding, so it gets the bytes.
    base64Of(file).then(
      (content) => change({ file: content, text: undefined }),
      (error: unknown) => setFault(messageOf(error)),
    );
  }
  return (
    <div class="columns add-teams">
      <div class="stack">
        <Field label="Paste the teams, one a line">
          <textarea
            rows={7}
            spellcheck={false}
            value={upload.text ?? ""}
            onInput={(event) => change({ text: event.currentTarget.value, file: undefined })}
          />
        </Field>
        <Field label="Or upload a spreadsheet saved as CSV">
          <input
            key={Boolean(upload.text)}
            type="file"
            accept=".csv,.tsv,.txt,text/*"
            onChange={(event) => read(event.currentTarget.files?.[0])}
          />
        </Field>
        <div class="field-pair">
          <Field label="Column of the names">
            <input
              type="number"
              min={1}
              placeholder="find it"
              onInput={(event) =>
                change({ column: event.currentTarget.valueAsNumber || undefined })
              }
            />
          </Field>
          <Field label="The first line">
            <select
              onChange={({ currentTarget: { value } }) =>
                change({ header: value === "" ? undefined : value === "header" })
              }
            >
              <option value="">find out</option>
              <option value="header">is a header</option>
              <option value="team">is a team</option>
            </select>
          </Field>
        </div>
      </div>
      <div class="stack">
        {fault && <Notice tone="bad">{fault}</Notice>}
        {reading.error !== undefined && <Faults error={reading.error} />}
        {reading.data && (
          <Reading
            roster={reading.data}
            replace={Boolean(upload.replaceKeys)}
            setReplace={(replaceKeys) => change({ replaceKeys })}
            add={() => add(upload).then(() => setUpload({}))}
          />
        )}
      </div>
    </div>
  );
}

function Reading(props: {
  roster: Teams;
  replace: boolean;
  setReplace: (on: boolean) => void;
  add: () => Promise<void>;
}): VNode {
  const { teams, reading } = props.roster;
  const known = teams.filter(({ hint }) => hint).length;
  const keys = props.replace ? teams.length : teams.length - known;
  return (
    <>
      <p class="muted small">{reading}</p>
      <ul class="team-names" tabIndex={0} aria-label="The teams that were read">
        {teams.map(({ name }) => (
          <li key={name}>
            <bdi>{name}</bdi>
          </li>
        ))}
      </ul>
      {known > 0 && (
        <Switch
          label={`Replace the ${known === 1 ? "key of the team" : `keys of the ${known} teams`} already on the roster`}
          on={props.replace}
          onChange={props.setReplace}
        />
      )}
      {keys > 0 && (
        <div class="row">
          <ActionButton class="primary" run={props.add}>
            Make {plural(keys, "key")}
          </ActionButton>
        </div>
      )}
    </>
  );
}

function Faults({ error }: { error: unknown }): VNode {
  const details = error instanceof ApiError ? (error.body as Schema<"Error">).details : undefined;
  const message = messageOf(error);
  return (
    <Notice tone="bad">
      {message}
      <ul>
        {details?.roster
          ?.filter((line) => !message.includes(line))
          .map((line) => (
            <li key={line}>{line}</li>
          ))}
      </ul>
    </Notice>
  );
}
