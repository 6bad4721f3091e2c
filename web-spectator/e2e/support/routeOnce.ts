import type { Page, Route } from "@playwright/test";

/**
 * Handles only the first matching request. Playwright's own `times` then switches interception off,
 * at the very moment when the page sends its next request.
 */
export async function routeOnce(
  page: Page,
  url: string,
  handle: (route: Route) => Promise<void>,
): Promise<void> {
  let handled = false;
  await page.route(url, (route) => {
    if (handled) return route.fallback();
    handled = true;
    return handle(route);
  });
}
