import { cameraAt, drawnTiles, expectToShow, expectTurn } from "./support/board";
import { Errand } from "./support/errand";
import { expect, expectUsable, test } from "./support/test";

let errand: Errand;

test.beforeAll(async ({ agent, arena }) => {
  errand = await Errand.start(agent);
  await errand.finish();
  await expect
    .poll(async () => (await fetch(`${arena.url}/api/games/${errand.id}/timeline`)).status)
    .toBe(200);
});

test("a replay is scrubbed and stepped, and each turn is what the agent was told", async ({
  page,
}) => {
  await page.goto(`/spectate/${errand.id}?turn=5`);
  await expectToShow(page, errand.told[5]);
  await page.keyboard.press("ArrowLeft");
  await expectToShow(page, errand.told[4]);
  await page.getByRole("button", { name: "Step forward" }).click();
  await expectToShow(page, errand.told[5]);

  const slider = page.getByRole("slider", { name: "Turn" });
  const last = errand.latest.turn;
  const width = (await slider.boundingBox())?.width ?? 0;
  await slider.hover({ position: { x: 1, y: 30 } });
  await page.mouse.down();
  for (const turn of [last - 2, 1, 12]) {
    await slider.hover({ position: { x: (width * turn) / last, y: 30 } });
    await expectToShow(page, errand.told[turn]);
  }
  await page.mouse.up();
  await expect(page).toHaveURL(/\?turn=12$/);
  await expect(page.locator(".mark.victory")).toHaveCount(1);
  await expectUsable(page, "replay");

  await page.getByLabel("Speed").selectOption("8");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.locator(".banner")).toContainText("Victory");
});

test("the switch shows the whole map and what each monster knew", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto(`/spectate/${errand.id}?turn=0`);
  expect(await drawnTiles(page, 0)).not.toContain("13,1");
  await page.getByRole("switch", { name: "Whole map" }).check();
  await page.getByRole("button", { name: /kobold/ }).click();
  await expect.poll(() => drawnTiles(page, 0)).toContain("13,1");
  await expectUsable(page, "replay-revealed");
});

test("the board zooms, drags, and draws in glyphs", async ({ page }) => {
  await page.goto(`/spectate/${errand.id}?turn=3`);
  const before = await cameraAt(page, 3);
  const canvas = page.locator("canvas.tiles");
  const picture = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
  const sprites = await picture();
  await page.getByRole("button", { name: "Glyphs" }).click();
  await expect.poll(picture).not.toBe(sprites);

  await canvas.dragTo(canvas, {
    sourcePosition: { x: 200, y: 200 },
    targetPosition: { x: 260, y: 200 },
  });
  await expect.poll(async () => (await cameraAt(page, 3)).left).toBe(before.left - 60);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(async () => (await cameraAt(page, 3)).tile).toBeGreaterThan(before.tile);
  await page.getByRole("button", { name: "Recentre" }).click();
  await expect.poll(async () => (await cameraAt(page, 3)).left).toBe(before.left);
});

test("a step glides, unless the viewer prefers reduced motion", async ({ page }) => {
  const canvas = page.locator("canvas.tiles");
  async function glides(turn: number): Promise<boolean> {
    await canvas.evaluate((element) => {
      element.title = "";
      new MutationObserver(() => (element.title ||= element.dataset.camera ? "" : "moved")).observe(
        element,
        { attributeFilter: ["data-camera"] },
      );
    });
    await page.keyboard.press("ArrowRight");
    await cameraAt(page, turn);
    return (await canvas.getAttribute("title")) === "moved";
  }
  const blow = errand.told.findIndex((told) =>
    told.messages.some((message) => message.startsWith("You hit")),
  );
  for (const reducedMotion of ["no-preference", "reduce"] as const) {
    await page.emulateMedia({ reducedMotion });
    await page.goto(`/spectate/${errand.id}?turn=${blow - 1}`);
    await cameraAt(page, blow - 1);
    expect(await glides(blow)).toBe(reducedMotion !== "reduce");
  }
});

test("a replay downloads, and forks into a game of one's own", async ({ page }) => {
  await page.goto(`/spectate/${errand.id}?turn=6`);
  await page.getByRole("button", { name: "Share or save" }).click();
  for (const [name, ending] of [
    ["Replay file", /\.json$/],
    ["GIF of the game", /\.gif$/],
  ] as const) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name }).click(),
    ]);
    expect(await download.failure()).toBeNull();
    expect(download.suggestedFilename()).toMatch(ending);
  }
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Play from here" }).click();
  await expect(page).toHaveURL(/\/play$/);
  await expectToShow(page, errand.told[6]);
  await page.keyboard.press(".");
  await expectTurn(page, 7);
});
