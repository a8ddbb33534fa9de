import type { Page } from "playwright-core";
import { hasFields, REPORT_FORMAT, type Report } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { withProbe } from "../../model/requests/probe.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { firstFrame, readPage } from "../browser/reading.ts";
import { Failure } from "../failure.ts";
import { TypedValues } from "../flows/typed.ts";
import { Camera } from "../pictures/camera.ts";
import type { Target } from "../targets.ts";
import type { AuditPlan } from "./plan.ts";
import { withSource } from "./source.ts";

/** The extension drops a query's values, which a form may have put there. These are the user's own, and tell pages apart. */
function askedAddress(target: Target, tab: Page): string | undefined {
  const [asked, reached] = [target.url, tab.url()].map(
    (address) => Object.assign(new URL(address), { username: "", password: "" }).href,
  );
  return asked === reached ? asked : undefined;
}

/** Adds pages and the states of a flow to one report. A `Failure` continues a sentence that starts with their name. */
export class Auditor {
  readonly report: Report = { formproof: REPORT_FORMAT, pages: [], checks: {} };
  readonly typed = new TypedValues();
  readonly #browser: ExtensionBrowser;
  readonly #plan: AuditPlan;
  readonly #camera: Camera | undefined;

  constructor(browser: ExtensionBrowser, plan: AuditPlan) {
    this.#browser = browser;
    this.#plan = plan;
    this.#camera = plan.screenshots ? new Camera(browser) : undefined;
  }

  async addPage(tab: Page, target: Target): Promise<void> {
    const tabId = await this.#browser.tabIdOf(tab);
    const hasNoFields = ({ page }: TabAudit): boolean => !hasFields(page);
    const audit = await readPage(tab, target, this.#plan, () => this.#scan(tabId), hasNoFields);
    await this.#add(tab, tabId, audit, { url: askedAddress(target, tab) });
  }

  /** From now on each Save in the tab is followed. It answers once the page has reacted to the last. */
  async watch(tab: Page): Promise<void> {
    await this.#browser.send("watchFlow", { tabId: await this.#browser.tabIdOf(tab), unattended: true });
  }

  async addState(tab: Page, state: string): Promise<void> {
    const tabId = await this.#browser.tabIdOf(tab);
    // The script's last click may have led to a page that is still loading.
    await tab.waitForLoadState("domcontentloaded");
    await firstFrame(tab);
    await this.watch(tab);
    await this.#add(tab, tabId, await this.#scan(tabId), { state });
  }

  async #scan(tabId: number): Promise<TabAudit> {
    const audit = await this.#browser.send("auditTab", { tabId });
    if ("unreadable" in audit) throw new Failure("is not a page that an extension may read.");
    return audit;
  }

  async #add(
    tab: Page,
    tabId: number,
    audit: TabAudit,
    { url, state }: { url?: string; state?: string },
  ): Promise<void> {
    const { ignored, probe: probing } = this.#plan;
    const probe = probing ? await this.typed.ignoring(() => this.#browser.send("probeTab", { tabId })) : undefined;
    const whole = this.typed.redactPage(probe ? withProbe(audit.page, probe) : audit.page);
    const findings = whole.findings.filter(({ check }) => !ignored.includes(check));
    await this.#camera?.illustrate(tab, findings, this.typed.all);
    const page = { state, ...whole, url: url ?? whole.url, findings };
    // A file that cannot be read again loses only its lines.
    this.report.pages.push(await withSource(page, this.#browser.bridge).catch(() => page));
    const checks = { ...audit.checks, ...probe?.checks };
    for (const { check } of findings) if (checks[check]) this.report.checks[check] = checks[check];
  }
}
