import { afterEach, expect, test, vi } from "vitest";
import { type StreamEvent, watchGames } from "./stream";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function answerWith(...chunks: string[]): Response {
  return new Response(
    new ReadableStream({
      start(stream) {
        chunks.forEach((chunk) => stream.enqueue(new TextEncoder().encode(chunk)));
        stream.close();
      },
    }),
  );
}

function watch(events: StreamEvent[] = []): Promise<void> {
  return watchGames({
    games: new Map([["g", undefined]]),
    onEvent: (event) => events.push(event),
    signal: new AbortController().signal,
  });
}

test("a connection that breaks inside an event resumes after the last whole one", async () => {
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(
      answerWith(
        ":\nid: 4\nevent: fra",
        'me\ndata: {"gameId":"g","turn":4,"reasoning":"a\u2028b"}\n\n',
        'event: turn\ndata: {"gameId":"g","tu',
      ),
    )
    .mockResolvedValueOnce(answerWith('event: end\ndata: {"gameId":"g"}\n\n'));
  vi.stubGlobal("fetch", fetch);
  const events: StreamEvent[] = [];
  await watch(events);
  expect(events).toMatchObject([
    { type: "frame", data: { reasoning: "a\u2028b" } },
    { type: "end" },
  ]);
  expect(fetch.mock.calls[1][0]).toContain("games=g%3A4");
});

test("retries back off, and a game that does not exist ends them", async () => {
  vi.useFakeTimers();
  const fetch = vi.fn().mockRejectedValue(new TypeError("down"));
  vi.stubGlobal("fetch", fetch);
  const watching = watch();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(fetch.mock.calls.length).toBeGreaterThan(5);
  expect(fetch.mock.calls.length).toBeLessThan(25);
  fetch.mockResolvedValue(answerWith('event: missing\ndata: {"gameId":"g"}\n\n'));
  await vi.advanceTimersByTimeAsync(15_000);
  await expect(watching).resolves.toBeUndefined();
});
