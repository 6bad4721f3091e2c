/** Reads a game's page as a viewer does, to compare it with what the agent was told. */
import type { Page } from "@playwright/test";
import type { Schema } from "../../src/api/types";
import { expect } from "./test";

export type Observation = Schema<"Observation">;

export async function expectTurn(page: Page, turn: number): Promise<void> {
  await expect(page.locator(".hud")).toContainText(`Turn ${turn.toLocaleString("en")}Score`);
}

/** Waits until the board stands still at a turn, and says where its tiles are. */
export async function cameraAt(page: Page, turn: number) {
  const canvas = page.locator("canvas.tiles");
  await expect(canvas).toHaveAttribute("data-camera", new RegExp(`^${turn} `));
  const [, left, top, tile] =
    (await canvas.getAttribute("data-camera"))?.split(" ").map(Number) ?? [];
  return {
    left,
    top,
    tile,
    middleOf: (x: number, y: number) => ({ x: (x + 0.5) * tile - left, y: (y + 0.5) * tile - top }),
  };
}

/** The tiles that are not black, as "x,y", of those that the canvas has room for. */
export async function drawnTiles(page: Page, turn: number): Promise<string[]> {
  const { left, top, tile } = await cameraAt(page, turn);
  return page.locator("canvas.tiles").evaluate(
    (canvas: HTMLCanvasElement, { left, top, tile }) => {
      const pixels =
        canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
      const drawn = [];
      for (let y = Math.ceil(top / tile); (y + 1) * tile - top <= canvas.height; y++) {
        for (let x = Math.ceil(left / tile); (x + 1) * tile - left <= canvas.width; x++) {
          const at = (((y + 0.25) * tile - top) * canvas.width + (x + 0.25) * tile - left) * 4;
          if (pixels[at] + pixels[at + 1] + pixels[at + 2] > 0) drawn.push(`${x},${y}`);
        }
      }
      return drawn.sort();
    },
    { left, top, tile },
  );
}

export async function expectToShow(page: Page, told: Observation): Promise<void> {
  const { player, turn } = told;
  await expectTurn(page, turn);
  const shown = await page.evaluate(() => {
    const texts = (selector: string) =>
      Array.from(document.querySelectorAll(selector), (each) => each.textContent);
    return {
      hp: texts(".hud .meter b")[0],
      floor: /Floor (\d+)/.exec(texts(".hud-figures")[0])?.[1],
      position: /is at (\d+, \d+)/.exec(
        document.querySelector("canvas.tiles")?.ariaLabel ?? "",
      )?.[1],
      strength: texts(".figures dd").slice(0, 2),
      equipment: texts("[aria-label=Equipment] .name > span"),
      pack: texts("[aria-label=Pack] .name > span"),
      monsters: Array.from(
        document.querySelectorAll("[aria-label=Monsters] [role=meter]"),
        (meter) => `${meter.ariaLabel} ${meter.ariaValueNow}/${meter.ariaValueMax}`,
      ).sort(),
      messages: texts("[role=log] .now .message"),
    };
  });
  const words = (name: string) => name.replaceAll("-", " ");
  expect(shown, `turn ${turn}`).toEqual({
    hp: `${player.hp}/${player.maxHp}`,
    floor: String(told.floor),
    position: player.position.join(", "),
    strength: [String(player.attack), String(player.defense)],
    equipment: [player.equippedWeapon, player.equippedArmor].flatMap((name) =>
      name ? words(name) : [],
    ),
    pack: told.inventory.map((item) => words(item.name)),
    monsters: told.visibleTiles
      .flatMap(({ monster }) =>
        monster ? `Hit points of ${words(monster.type)} ${monster.hp}/${monster.maxHp}` : [],
      )
      .sort(),
    // The rest of an agent's messages are hints on how to use the API.
    messages: told.messages.filter((message) => !message.includes("enter_portal")),
  });
}
