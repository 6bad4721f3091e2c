import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { expect, expectUsable, test } from "./support/test";

const pixels = (page: Page) =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function download(page: Page, button: string): Promise<Buffer> {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  return readFileSync(await (await started).path());
}

test("a map is chosen, downloaded and shared by its address", async ({ page, request }) => {
  await page.goto("/maps");
  await page.getByLabel("Generator").selectOption("wfc");
  await page.getByLabel("sample").selectOption("halls");
  await page.getByLabel("Seed").fill("moss & stone");
  await page.getByLabel("Seed").press("Enter");
  await page.getByLabel("Size").fill("60x36");
  await page.getByLabel("Size").press("Enter");
  await expect(page.getByRole("img", { name: "A 60 by 36 map from wfc" })).toBeVisible();

  const params = { generator: "wfc", sample: "halls", seed: "moss & stone", size: "60x36" };
  const { rows } = (await (await request.get("/api/maps/preview", { params })).json()) as {
    rows: string[];
  };
  expect((await download(page, "Download text")).toString()).toBe(`${rows.join("\n")}\n`);
  const picture = PNG.sync.read(await download(page, "Download PNG"));
  expect(picture.width / picture.height).toBe(60 / 36);

  const plain = await pixels(page);
  await page.getByLabel("Distance as heat").check();
  await expect.poll(() => pixels(page)).not.toBe(plain);
  const heated = await pixels(page);
  await page.goto(page.url());
  await expect.poll(() => pixels(page)).toBe(heated);
  await expectUsable(page, "maps");
});

for (const [generator, first] of Object.entries({
  bsp: "Split 1",
  caves: "Scatter walls",
  wfc: "Choice",
})) {
  test(`${generator} is shown step by step`, async ({ page }) => {
    await page.goto(`/maps?generator=${generator}&size=48x32`);
    const finished = await pixels(page);
    await page.getByLabel("Step", { exact: true }).fill("0");
    await expect(page.locator("output")).toContainText(first);
    expect(await pixels(page)).not.toBe(finished);
    await page.getByRole("button", { name: "Watch it being made" }).click();
    await expect(page.locator("output")).toContainText("stairs", { timeout: 30_000 });
    expect(await pixels(page)).toBe(finished);
  });
}

test("a size beyond the limits is explained, and can be mended", async ({ page }) => {
  await page.goto("/maps?size=9000x20");
  await expect(page.getByRole("alert")).toContainText("from 16 to 500");
  await page.getByLabel("Size").fill("30x20");
  await page.getByLabel("Size").press("Enter");
  await expect(page.locator("canvas")).toBeVisible();
});

test("a click just after typing a seed plays the new map's film", async ({ page }) => {
  await page.goto("/maps?size=48x32");
  await expect(page.locator("output")).toContainText("stairs");
  await page.getByLabel("Seed").fill("another");
  await page.getByRole("button", { name: "Watch it being made" }).click({ delay: 100 });
  await expect(page).toHaveURL(/seed=another/);
  await expect(page.getByRole("region", { name: "Map" })).toHaveAttribute("aria-busy", "false");
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
});

test("the largest patterns work with the usual sample", async ({ page }) => {
  await page.goto("/maps?generator=wfc&size=30x20&n=5");
  await expect(page.getByRole("img", { name: "A 30 by 20 map from wfc" })).toBeVisible();
});
