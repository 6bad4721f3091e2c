/** A short game with something of everything in it, and a bot that wins it. */
import type { Agent } from "./arena";
import type { Observation } from "./board";

export function errandLevel(title = "A Small Errand"): string {
  return `title: ${title}
kit: no
p = health-potion
s = iron-sword
k = kobold
################
#......#.......#
#@ps...+...k..>#
#......#.......#
################`;
}

export class Errand {
  /** What the agent was told, by turn. */
  readonly told: Observation[];
  over = false;

  private constructor(
    private readonly agent: Agent,
    readonly id: string,
    first: Observation,
  ) {
    this.told = [first];
  }

  static async start(agent: Agent, request: object = {}): Promise<Errand> {
    const { gameId, observation } = await agent.start({
      ruleset: "depths",
      seed: 1,
      level: errandLevel(),
      ...request,
    });
    return new Errand(agent, gameId, observation);
  }

  get latest(): Observation {
    return this.told[this.told.length - 1];
  }

  async step(reasoning = `Thought ${this.told.length}`): Promise<Observation> {
    const { observation, outcome } = await this.agent.act(this.id, {
      ...decide(this.latest),
      reasoning,
    });
    this.told.push(observation);
    this.over = outcome.status !== "in_progress";
    return observation;
  }

  async finish(): Promise<void> {
    while (!this.over) await this.step();
  }
}

function decide({ player, inventory, visibleTiles }: Observation): object {
  const here = visibleTiles.find(
    ({ x, y }) => x === player.position[0] && y === player.position[1],
  );
  if (here?.items.length) return { action: "pickup" };
  if (inventory.some((item) => item.name === "iron-sword"))
    return { action: "equip", itemType: "iron-sword" };
  return here?.type === "portal" || here?.type === "stairs_down"
    ? { action: "enter_portal" }
    : { action: "move", direction: "east" };
}
