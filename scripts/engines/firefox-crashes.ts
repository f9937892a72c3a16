import type { Page } from "puppeteer-core";

// These parts of Puppeteer's WebDriver BiDi objects are not in its public types.
interface BidiBrowser {
  connection: { on(event: string, listener: (event: { realm: string }) => void): void };
}
interface BidiFrame {
  browsingContext: { defaultRealm: { id: string } };
}

/**
 * Makes a Firefox tab emit "error" when it crashes, as Puppeteer does for a Chromium tab.
 *
 * WebDriver BiDi has no event for a crash, and a request to a crashed tab is never answered. But
 * Firefox does report that the tab's realm is gone. Our tabs never navigate, so that means a crash.
 */
export function emitErrorOnCrash(page: Page): void {
  const { connection } = page.browser() as unknown as BidiBrowser;
  const { defaultRealm } = (page.mainFrame() as unknown as BidiFrame).browsingContext;
  connection.on("script.realmDestroyed", ({ realm }) => {
    if (realm === defaultRealm.id) page.emit("error", new Error("The tab crashed"));
  });
}
