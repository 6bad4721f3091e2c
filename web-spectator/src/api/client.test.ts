import { afterEach, expect, test, vi } from "vitest";
import { api, withQuery } from "./client";

afterEach(() => vi.unstubAllGlobals());

test("a query is escaped and leaves out what is not set", () => {
  expect(withQuery("/a", { agent: "a&b c", ruleset: "", from: 0, x: undefined })).toBe(
    "/a?agent=a%26b+c&from=0",
  );
});

test("a refusal carries the server's words and status", async () => {
  vi.stubGlobal("fetch", async () => Response.json({ error: "No such game." }, { status: 404 }));
  await expect(api("/a")).rejects.toMatchObject({ message: "No such game.", status: 404 });
});

test("an error page that is not JSON still gives a readable error", async () => {
  vi.stubGlobal("fetch", async () => new Response("<html>", { status: 502 }));
  await expect(api("/a")).rejects.toMatchObject({ message: "The arena answered 502." });
});

test("a network failure has status 0", async () => {
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError("Failed to fetch")));
  await expect(api("/a")).rejects.toMatchObject({ status: 0 });
});
