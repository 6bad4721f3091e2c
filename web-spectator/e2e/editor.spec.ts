import type { Page } from "@playwright/test";
import { expectTurn } from "./support/board";
import { button, press, quotaOf } from "./support/playing";
import { expect, expectUsable, test } from "./support/test";

/** Drags over the tiles of a level that is seven by three. */
async function paint(page: Page, name: string, from: number, to = from): Promise<void> {
  await button(page, name).click();
  const canvas = page.locator("canvas.paintable");
  const { width = 0, height = 0 } = { ...(await canvas.boundingBox()) };
  const at = (x: number) => ({ x: ((x + 0.5) * width) / 7, y: height / 2 });
  await canvas.dragTo(canvas, { sourcePosition: at(from), targetPosition: at(to) });
}

test("a level is typed, mended by painting, tried, and shared by link", async ({ page }) => {
  await page.goto("/play?edit=1");
  const text = page.getByLabel("Level text");
  await text.fill("   ");
  await button(page, "Play this level").click();
  await expect(page.getByRole("alert")).toContainText("there is no level here");

  await text.fill("title: Mine\n#######\n#@?.@>#\n#######");
  await expect(page.getByRole("list", { name: "Faults" }).getByRole("button")).toHaveText([
    /^Line 3, column 3: unknown symbol '\?'/,
    /^Line 3, column 5: the level has two players/,
  ]);
  await expect(page.locator(".faulty-tile")).toHaveCount(2);
  await expectUsable(page, "editor-faults");

  await paint(page, "Dirt", 2, 4);
  await page.getByText("Items", { exact: true }).click();
  await paint(page, "Health potion", 2);
  await paint(page, "Wall", 3);
  await expect(page.getByRole("list", { name: "Faults" })).toContainText("walled off");
  await button(page, "Undo").click();
  const mended = "title: Mine\nformat: text\nP = health-potion\n#######\n#@P::>#\n#######";
  await expect(text).toHaveValue(mended);
  await expect(page.getByText("Mine: no faults")).toBeVisible();

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, "Play this level").click();
  await expectTurn(page, 0);
  await press(page, "d", "g");
  await expect(page.getByRole("list", { name: "Pack" })).toContainText("potion");
  await page.getByRole("link", { name: "Edit level" }).click();
  await button(page, "More width").click();
  await expect(text).toHaveValue(/\n#@P::>\.#\n/);
  await button(page, "Play this level").click();
  await expectTurn(page, 0);
  expect(await quotaOf(page)).toMatchObject({ gamesToday: 1, replacementsToday: 1 });

  await page.goto(link);
  await expect(text).toHaveValue(mended);
  await page.getByLabel("Earlier levels").selectOption({ index: 1 });
  await expect(text).toHaveValue(/\n#@P::>\.#\n/);
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short");
});

test("a generated map and an SLC collection open in the editor", async ({ page }) => {
  await page.goto("/maps?generator=caves&seed=3&size=40x24");
  await page.getByRole("link", { name: "Open in the level editor" }).click();
  await expect(page.getByText("caves map 3: no faults")).toBeVisible();
  await page.screenshot({ path: "test-results/pages/editor-map.png", fullPage: true });

  const level = (id: string) =>
    `<Level Id="${id}">\n<L>#####</L>\n<L>#@$.#</L>\n<L>#####</L>\n</Level>\n`;
  await page.locator("input[type=file]").setInputFiles({
    name: "two.slc",
    mimeType: "text/xml",
    buffer: Buffer.from(`<SokobanLevels>${level("One")}${level("Café")}</SokobanLevels>`, "latin1"),
  });
  await page.getByLabel("Level number, of 2").fill("2");
  await expect(page.getByText("Café: no faults")).toBeVisible();
});
