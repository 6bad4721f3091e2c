import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { download } from "../../../ui/download";
import { useStored } from "../../../ui/storage";
import {
  captionOf,
  type Draft,
  EARLIER_DRAFTS,
  MOST_BYTES,
  NEW_LEVEL,
  NEW_SOKOBAN,
  openDraft,
} from "./drafts";
import type { Grid } from "./sheet";

const ENDINGS = { text: "txt", xsb: "xsb", slc: "slc" };

interface Props {
  draft: Draft;
  grid: Grid | undefined;
  onProblem: (problem: string | undefined) => void;
}

/** Ways to get another level into the editor, and this one out of it. */
export function Files({ draft, grid, onProblem }: Props): VNode {
  const [earlier = []] = useStored<Draft[]>(EARLIER_DRAFTS);
  const picker = useRef<HTMLInputElement>(null);

  function open(next: Draft | undefined): void {
    onProblem(undefined);
    if (next) openDraft(next);
  }

  function read({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (!file) return;
    // Or the same file could not be chosen again.
    input.value = "";
    if (file.size > MOST_BYTES) return onProblem(`${file.name} is larger than 1 MB.`);
    textOf(file).then(
      (level) => open({ level }),
      () => onProblem(`${file.name} cannot be read.`),
    );
  }

  const save = (): void =>
    download(new Blob([draft.level]), `level.${ENDINGS[grid?.format ?? "text"]}`);
  return (
    <div class="row files">
      <button class="compact" onClick={() => open(NEW_LEVEL)}>
        New level
      </button>
      <button class="compact" onClick={() => open(NEW_SOKOBAN)}>
        New Sokoban
      </button>
      <button class="compact" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <input ref={picker} type="file" hidden onChange={read} />
      <button class="compact" onClick={save}>
        Download
      </button>
      {earlier.length > 0 && (
        <select
          aria-label="Earlier levels"
          value=""
          onChange={({ currentTarget }) => open(earlier[Number(currentTarget.value)])}
        >
          <option value="" disabled>
            Earlier levels
          </option>
          {earlier.map((each, i) => (
            <option key={i} value={i}>
              {captionOf(each)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

/** Unlike file.text(), it honours a mark for UTF-16. Older collections are in Latin-1. */
async function textOf(file: File, encoding = "utf-8"): Promise<string> {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    Object.assign(reader, { onload: resolve, onerror: reject }).readAsText(file, encoding);
  });
  const text = reader.result as string;
  return encoding === "utf-8" && text.includes("\uFFFD") ? textOf(file, "latin1") : text;
}
