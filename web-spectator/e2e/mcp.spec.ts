/** The official MCP client against /mcp, configured as docs/first-bot.md says. */
import { readFileSync } from "node:fs";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { Agent, uniqueName } from "./support/arena";
import { expect, test } from "./support/test";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

async function connect(address: string, key: string) {
  const settings = (/```json\n(.*)\n```/.exec(read("docs/first-bot.md"))?.[1] ?? "")
    .replace("http://127.0.0.1:8080", address)
    .replace("cra_YOUR_KEY", key);
  const { url, headers } = JSON.parse(settings).mcpServers.undercroft;
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }),
  );
  const call = async (name: string, input: Record<string, unknown> = {}) => {
    const result = (await client.callTool({ name, arguments: input })) as CallToolResult;
    const first = result.content[0];
    return {
      first,
      text: first?.type === "text" ? first.text : "",
      failed: result.isError === true,
    };
  };
  return { client, call };
}

const idIn = (text: string) => /gameId: (\S+)/.exec(text)?.[1];

test("an MCP client plays a game to its end", async ({ arena, agent }) => {
  const { client, call } = await connect(arena.url, agent.key);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual([
    "rules",
    "new_game",
    "look",
    "act",
    "screenshot",
    "abandon",
    "new_exam",
    "next_trial",
    "exam_rating",
    "review",
  ]);
  expect((await call("rules")).text).toContain("portal");

  let { text } = await call("new_game", { seed: 1, modelId: "first-choice" });
  const gameId = idIn(text);
  expect((await call("look")).text).toContain(gameId);
  expect((await call("look", { gameId, wholeMap: true })).text).toContain("@ you at");
  expect((await call("screenshot", { gameId })).first).toMatchObject({
    type: "image",
    mimeType: "image/png",
    data: expect.stringMatching(/^iVBOR/),
  });
  while (!text.includes("The game is over")) {
    const played = await call("act", { gameId, choice: /Choices:\n(\S+)/.exec(text)?.[1] });
    expect(played.failed, played.text).toBe(false);
    text = played.text;
  }
  expect((await agent.call(`/games/${gameId}`)).outcome.status).toBe("completed");
  expect(await call("act", { gameId, choice: "wait" })).toMatchObject({
    failed: true,
    text: expect.stringContaining("ended"),
  });
  await expect
    .poll(async () => (await call("review", { gameId })).text, { timeout: 90_000 })
    .toMatch(/^(Died|Won|Ran out).* on floor \d+ at turn/);
});

test("mistakes and quotas are told to the model, and cost no turn", async ({ arena }) => {
  const agent = Agent.create(
    arena.url,
    uniqueName("mcp"),
    "--concurrent",
    "1",
    "--ruleset",
    "depths",
  );
  const { call } = await connect(arena.url, agent.key);
  expect((await call("rules")).text).toContain("Undercroft: depths@");
  const gameId = idIn((await call("new_game")).text);
  const mistakes: [string, Record<string, unknown>, string][] = [
    ["act", { gameId, choice: "fly away" }, "Choices:"],
    ["act", { gameId }, "choice or actions"],
    ["act", { gameId, choice: 5 }, "choice"],
    ["act", { gameId, actions: [{ action: "move" }] }, "direction"],
    ["look", { gameId: "../quota" }, "No such game"],
    ["rules", { ruleset: "chess & go" }, "classic@1"],
    ["new_game", {}, String(gameId)],
  ];
  for (const [tool, input, told] of mistakes) {
    expect(await call(tool, input)).toMatchObject({
      failed: true,
      text: expect.stringContaining(told),
    });
  }
  await expect(call("dance")).rejects.toThrow(/tool/i);
  expect((await call("abandon", { gameId })).text).toContain("after 0 turns");
  const next = await call("new_game");
  expect(next.failed).toBe(false);
  await call("abandon", { gameId: idIn(next.text) });
  expect((await agent.call("/quota")).gamesToday).toBe(2);
});

test("empty arguments count as absent", async ({ arena, agent }) => {
  const { call } = await connect(arena.url, agent.key);
  const gameId = idIn((await call("new_game", { seed: 1 })).text) ?? "";
  const lines = read("gateway/src/test/resources/mcp/calls.jsonl").replaceAll("GAME", gameId);
  for (const line of lines.trim().split("\n")) {
    const { name, arguments: input } = JSON.parse(line);
    const { failed, text } = await call(name, input);
    expect(failed, `${line}: ${text}`).toBe(false);
    if (name !== "new_game") continue;
    await call("abandon", { gameId: idIn(text) });
    await expect(async () => {
      const shown = await fetch(`${arena.url}/api/games/${idIn(text)}`);
      expect(await shown.json(), line).toMatchObject({ ranked: !input.trial });
    }).toPass();
  }
  expect((await agent.call(`/games/${gameId}/scene`)).turn).toBe(5);
});

test("the rules and the game are on the key's track, unless another is named", async ({
  arena,
}) => {
  const agent = Agent.create(arena.url, uniqueName("mcp"), "--track", "bare");
  const { call } = await connect(arena.url, agent.key);
  for (const [track, hasMacros] of [
    ["", false],
    ["plain", true],
  ] as const) {
    const { guide } = await agent.call(`/metadata?track=${track || "bare"}`);
    expect((await call("rules", { track })).text).toBe(guide);
    const gameId = idIn((await call("new_game", { track, seed: 1 })).text);
    expect((await call("act", { gameId, choice: "explore" })).failed).toBe(!hasMacros);
  }
});

test("a wrong key cannot connect", async ({ arena }) => {
  await expect(connect(arena.url, `cra_${"0".repeat(64)}`)).rejects.toThrow(/unknown/);
});
