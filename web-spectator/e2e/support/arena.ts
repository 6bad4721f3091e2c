/** The running stack of UNDERCROFT_HOME, reached as a user would: by its command and its API. */
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";

const launcher = fileURLToPath(new URL("../../../undercroft", import.meta.url));

export function undercroft(...args: string[]): string {
  const env = { ...process.env, UNDERCROFT_NO_BUILD: "1" };
  return execFileSync(launcher, args, { encoding: "utf8", env }).trim();
}

export interface Status {
  url: string;
  apiKey: string;
  admin: { username: string; password: string };
  processes: Record<string, { pid: number; up: boolean }>;
}

export function status(): Status {
  return JSON.parse(undercroft("status", "--json"));
}

export function uniqueName(prefix: string): string {
  return `${prefix}-${randomBytes(3).toString("hex")}`;
}

/** An agent that plays through the six routes. */
export class Agent {
  constructor(
    readonly url: string,
    readonly name: string,
    readonly key: string,
  ) {}

  /** Makes a new agent; `flags` are those of `keys create`. */
  static create(url: string, name: string, ...flags: string[]): Agent {
    return new Agent(url, name, undercroft("keys", "create", "--name", name, ...flags));
  }

  async call(path: string, body?: object) {
    const response = await fetch(`${this.url}/api/agent${path}`, {
      method: body ? "POST" : "GET",
      headers: { Authorization: `Bearer ${this.key}`, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return response.json();
  }

  start(request: object = {}) {
    return this.call("/games", request);
  }

  act(gameId: string, action: object) {
    return this.call(`/games/${gameId}/action`, action);
  }

  abandon(gameId: string) {
    return this.call(`/games/${gameId}/abandon`, {});
  }
}
