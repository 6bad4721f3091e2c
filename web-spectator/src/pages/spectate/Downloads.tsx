import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { messageOf, request } from "../../api/client";
import { download } from "../../ui/download";
import { bytes } from "../../ui/format";
import { Notice } from "../../ui/Surfaces";

export interface File {
  label: string;
  href: string;
  name: string;
}

/** Links to files that the arena makes on request. A plain link would show no wait and no failure. */
export function Downloads({ files }: { files: File[] }): VNode {
  const [progress, setProgress] = useState<string>();
  const [error, setError] = useState<string>();
  const closed = useMemo(() => new AbortController(), []);
  useEffect(() => () => closed.abort(), [closed]);

  async function save({ label, href, name }: File): Promise<void> {
    setError(undefined);
    setProgress(`${label}: being made…`);
    try {
      const { body, headers } = await request(href, { signal: closed.signal });
      let size = 0;
      const counted = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, out) {
          size += chunk.length;
          setProgress(`${label}: ${bytes(size)} so far…`);
          out.enqueue(chunk);
        },
      });
      download(await new Response(body?.pipeThrough(counted), { headers }).blob(), name);
    } catch (failure) {
      setError(`${label} could not be saved. ${messageOf(failure)}`);
    }
    setProgress(undefined);
  }

  return (
    <>
      <div class="row">
        {files.map((file) => (
          <a
            key={file.label}
            class="button"
            href={file.href}
            download={file.name}
            aria-disabled={progress !== undefined}
            onClick={(event) => {
              event.preventDefault();
              if (!progress) void save(file);
            }}
          >
            {file.label}
          </a>
        ))}
      </div>
      {progress && <Notice tone="info">{progress}</Notice>}
      {error && <Notice tone="bad">{error}</Notice>}
    </>
  );
}
