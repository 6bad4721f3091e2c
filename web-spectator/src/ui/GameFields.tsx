/** Controls for the `ruleset` and `track` of games to come. */
import type { VNode } from "preact";
import { useRulesets } from "../api/useRulesets";
import { TRACKS } from "../game/tracks";
import { Field } from "./Field";

interface Props {
  label: string;
  chosen?: string | null;
}

/** It suggests the arena's rulesets, and takes an older version if that is typed. */
export function RulesetField({ label, chosen }: Props): VNode {
  const load = useRulesets();
  return (
    <>
      <Field label={label}>
        <input name="ruleset" list="rulesets" placeholder="classic" defaultValue={chosen ?? ""} />
      </Field>
      <datalist id="rulesets">
        {load.data?.map(({ name, description }) => (
          <option key={name} value={name} label={description} />
        ))}
      </datalist>
    </>
  );
}

export function TrackField({ label, chosen }: Props): VNode {
  return (
    <Field label={label}>
      <select name="track">
        {Object.entries(TRACKS).map(([track, gives]) => (
          <option key={track} value={track} selected={track === chosen}>
            {track}: {gives}
          </option>
        ))}
      </select>
    </Field>
  );
}
