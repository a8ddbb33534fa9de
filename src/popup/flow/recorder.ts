import { withoutEchoes } from "../../model/echoes.ts";
import type { FlowEvent, FlowLook } from "../../model/flow.ts";
import type { Finding } from "../../model/report.ts";
import { takingTurns } from "../../model/turns.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { redactPage } from "../../reports/redact.ts";
import {
  MAX_STATES,
  type State,
  signatureOf,
  withFindings,
  withMoreOf,
  withoutEarlier,
  withState,
} from "./recording.ts";
import type { RecordingStore } from "./use-recording.ts";

// Access can come at any time, as with a click on the toolbar button, and no event tells of that.
const RETRY_MS = 2000;
const MAX_PICTURES = 30;

export interface RecorderStatus {
  /** The signature of the state that the page is in. */
  showing?: string;
  isUnreadable?: boolean;
  isClosed?: boolean;
  error?: unknown;
}

// Held until the panel closes, so that a later step which repeats them is recorded without them.
const values = new Set<string>();
// Shared, so that one recorder has ended its watch before the next begins.
const inTurn = takingTurns();

/** Turns what happens in one tab into states. */
export class Recorder {
  readonly tabId: number;
  isAutomatic = true;
  readonly #store: Pick<RecordingStore, "current" | "change">;
  readonly #report: (status: RecorderStatus) => void;
  /** Looks that have been audited, so that a state which was dropped stays away. */
  readonly #seen = new Set<string>();
  #isDue = false;
  #isOn = true;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    tabId: number,
    store: Pick<RecordingStore, "current" | "change">,
    report: (status: RecorderStatus) => void,
  ) {
    this.tabId = tabId;
    this.#store = store;
    this.#report = (status) => this.#isOn && report(status);
    chrome.runtime.onMessage.addListener(this.#onEvent);
    browser.tabs.onUpdated.addListener(this.#onTab);
    browser.tabs.onRemoved.addListener(this.#onTab);
    this.#catchUp();
  }

  stop(): void {
    this.#isOn = false;
    chrome.runtime.onMessage.removeListener(this.#onEvent);
    browser.tabs.onUpdated.removeListener(this.#onTab);
    browser.tabs.onRemoved.removeListener(this.#onTab);
    void inTurn(() => send("unwatchFlow", { tabId: this.tabId })).catch(() => undefined);
  }

  /** Records the page as it is, be that known or not. */
  recordNow(): Promise<void> {
    return inTurn(async () => {
      const look = await this.#look();
      if (look) await this.#record(look, undefined);
    });
  }

  /** Answers how many findings got a picture, and how many still have none. */
  async illustrate({ state: name, findings }: State): Promise<{ taken: number; left: number }> {
    const bare = findings.filter(({ screenshot }) => !screenshot);
    const keyOf = ({ path }: Finding): string => JSON.stringify(path);
    const paths = [...new Map(bare.map((each) => [keyOf(each), each.path])).values()].slice(0, MAX_PICTURES);
    const pictures = await inTurn(() => send("takePictures", { tabId: this.tabId, paths, values: [...values] }));
    const byPath = new Map(paths.map((path, index) => [JSON.stringify(path), pictures[index] ?? undefined]));
    this.#store.change((recording) =>
      withFindings(recording, (each, { state }) =>
        state === name ? { ...each, screenshot: each.screenshot ?? byPath.get(keyOf(each)) } : each,
      ),
    );
    const taken = bare.filter((each) => byPath.get(keyOf(each))).length;
    return { taken, left: bare.length - taken };
  }

  readonly #onEvent = (
    event: Partial<FlowEvent>,
    { tab }: chrome.runtime.MessageSender,
    answer: (isHeard: boolean) => void,
  ): void => {
    if (!event?.flowValues || tab?.id !== this.tabId) return;
    answer(true);
    for (const value of event.flowValues) values.add(value);
    this.#catchUp();
  };

  readonly #onTab = (tabId: number): void => {
    if (tabId === this.tabId) this.#catchUp();
  };

  #catchUp(): void {
    if (this.#isDue || !this.#isOn) return;
    this.#isDue = true;
    inTurn(async () => {
      this.#isDue = false;
      const look = this.#isOn ? await this.#look() : undefined;
      if (!look?.step || !this.isAutomatic || this.#seen.has(`${signatureOf(look)} ${look.facts}`)) return;
      const wasSeen = [...this.#seen].some((seen) => seen.startsWith(`${signatureOf(look)} `));
      const isKnown = this.#store.current().states.some(({ signature }) => signature === signatureOf(look));
      if (isKnown || !wasSeen) await this.#record(look, signatureOf(look));
    }).catch((error: unknown) => this.#report({ error }));
  }

  async #look(): Promise<FlowLook | undefined> {
    clearTimeout(this.#retry);
    const look = await send("watchFlow", { tabId: this.tabId });
    if (!("unreadable" in look)) {
      this.#report({ showing: signatureOf(look) });
      return look;
    }
    const tab = await browser.tabs.get(this.tabId).catch(() => undefined);
    this.#report(tab ? { isUnreadable: tab.status === "complete" } : { isClosed: true });
    this.#retry = setTimeout(() => this.#catchUp(), RETRY_MS);
    return undefined;
  }

  /** With `joins`, what is found goes into the state that has that signature, if there is one. */
  async #record(look: FlowLook, joins: string | undefined): Promise<void> {
    const [audit, { disabledChecks }] = await Promise.all([
      send("auditTab", { tabId: this.tabId }),
      send("readSettings"),
    ]);
    const signature = signatureOf(look);
    // The person may have gone on while the audit ran, and then it is of another state.
    const after = await this.#look();
    if ("unreadable" in audit || !after || (joins && after.step !== look.step)) return this.#catchUp();
    const heading = withoutEchoes(values)(look.heading) || t("flow_step");
    const name = look.errors ? t("flow_withErrors", { name: heading }) : heading;
    const state = { ...redactPage(audit.page, [...values]), state: name, signature };
    const ignored = new Set(audit.ignored.map(({ finding }) => finding.fingerprint));
    this.#store.change((before) => {
      const recording = withoutEarlier(
        before,
        (each) => ignored.has(each.fingerprint) || disabledChecks.includes(each.check),
      );
      const known = joins && recording.states.findLast((each) => each.signature === joins);
      if (known) return withMoreOf(recording, known, state);
      if (recording.states.length >= MAX_STATES) throw new Error(t("flow_full", { limit: MAX_STATES }));
      return withState(recording, state);
    });
    this.#seen.add(`${signature} ${look.facts}`);
  }
}
