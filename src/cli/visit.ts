import { errors, type Page, type Response } from "playwright-core";
import { Failure } from "./failure.ts";
import type { Target } from "./targets.ts";
import { briefly, note } from "./terminal.ts";

function whyNotLoaded(error: unknown, timeoutMs: number): string {
  if (error instanceof errors.TimeoutError)
    return `did not load within ${timeoutMs / 1000} s. Allow more with --timeout.`;
  const reason = briefly(error);
  if (reason.includes("Download is starting")) return "is a download, not a page.";
  return `did not load: ${/net::\w+/.exec(reason)?.[0] ?? reason}.`;
}

/** Loads a page, or throws a `Failure` whose message continues a sentence that starts with the page's name. */
export async function visit(tab: Page, { url }: Target, timeoutMs: number): Promise<void> {
  // An error page without a body makes goto() throw before it can tell the status.
  let status = 0;
  const remember = (response: Response): void => {
    if (response.request().isNavigationRequest() && response.frame() === tab.mainFrame()) status = response.status();
  };
  tab.on("response", remember);
  const deadline = Date.now() + timeoutMs;
  try {
    await tab.goto(url, { timeout: timeoutMs, waitUntil: "domcontentloaded" });
    // One stalled image or advert must not fail a page whose form is there.
    if (status < 400)
      await tab.waitForLoadState("load", { timeout: Math.max(1, deadline - Date.now()) }).catch(() => undefined);
  } catch (error) {
    if (status < 400) throw new Failure(whyNotLoaded(error, timeoutMs));
  } finally {
    tab.off("response", remember);
  }
  if (status >= 400) throw new Failure(`answered with status ${status}.`);
}

/** A result that came from a login page would mislead. */
export function noteRedirect(tab: Page, target: Target): void {
  const [asked, reached] = [target.url, tab.url()]
    .map((address) => new URL(address))
    .map(({ host, pathname }) => host + pathname.replace(/\/$/, ""));
  if (reached !== asked) note(`It led to ${reached}.`, "  ");
}
