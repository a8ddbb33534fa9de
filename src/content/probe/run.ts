import { errorMessage } from "../../model/error.ts";
import type { Path } from "../../model/path.ts";
import type { ProbeProgress } from "../../model/probe.ts";
import type { FramePulse, FrameResult } from "../../model/probe-frame.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { showNotice } from "../guard/display/notice.ts";
import { rememberDialogs } from "./form/dialogs.ts";
import { rememberDrafts } from "./form/drafts.ts";
import type { ProbedForm } from "./form/find.ts";
import { OwnValues } from "./form/own-values.ts";
import { rememberPlace } from "./form/place.ts";
import { chooseForms, nameOfForm } from "./form/targets.ts";
import { gapsIn } from "./gaps.ts";
import { interceptPerson } from "./interruption.ts";
import { reportOn } from "./report.ts";
import { Stage, Stopped } from "./stage.ts";
import { FormProbe } from "./trials/form-probe.ts";

/** Each trial reads the whole form, so the time grows with the square of this. */
const MAX_FIELDS = 200;
const WATCH_MS = 1000;
/** After this many rounds of the watchdog without a pulse, the background is taken to be gone. */
const MISSED_PULSES = 4;
/** How long the seal stays on after the last value for a page that saves by itself. */
const AUTOSAVE_MS = 1000;
/** For any other page: a worker may still be on its way to a request, which only the browser can stop. */
const IN_FLIGHT_MS = 250;

/** The probe in one frame, from sealing it to opening it again. */
export class Run {
  readonly fieldCount: number;
  isOver = false;
  readonly #forms: ProbedForm[];
  readonly #leftOut: ProbedForm[];
  readonly #own = new OwnValues();
  readonly #restorePlace = rememberPlace();
  readonly #restoreDrafts = rememberDrafts();
  readonly #closeDialogs = rememberDialogs();
  readonly #listeners = new AbortController();
  readonly #stage = new Stage("all");
  readonly #releasePerson = interceptPerson(() => this.stop());
  readonly #watchdog = setInterval(() => this.#watch(), WATCH_MS);
  #missedPulses = 0;
  #progress?: ProbeProgress;
  #result?: FrameResult;
  #work?: Promise<void>;
  #finishing?: Promise<void>;

  constructor(wanted: Path | "all" | "none") {
    ({ tried: this.#forms, leftOut: this.#leftOut } = chooseForms(wanted));
    this.fieldCount = this.#forms.flatMap(({ fields }) => fields).length;
    const options = { capture: true, signal: this.#listeners.signal };
    // The next page in this tab must not find its requests stopped.
    if (window === top) addEventListener("pagehide", tellBackground, options);
  }

  start(): void {
    this.#work ??= this.#probe();
  }

  stop(): void {
    this.#stage.isStopped = true;
  }

  pulse(): FramePulse {
    this.#missedPulses = 0;
    return { isStopped: this.#stage.isStopped && !this.#finishing, progress: this.#progress, result: this.#result };
  }

  finish(): Promise<void> {
    this.stop();
    this.#finishing ??= this.#windDown();
    return this.#finishing;
  }

  unseal(): void {
    if (this.isOver) return;
    this.isOver = true;
    clearInterval(this.#watchdog);
    this.#listeners.abort();
    this.#releasePerson();
    this.#stage.close(this.#own.texts);
    // The popup may be closed by now, and the person about to save.
    const { lost = [], traces = [] } = this.#result ?? {};
    const harm = [...(lost.length > 0 ? [t("probe_lost", { fields: lost.join(", ") })] : []), ...traces];
    if (harm.length > 0)
      showNotice(
        { text: `${t("extensionName")}: ${harm.join(" ")}`, tone: "warning" },
        { label: t("picker_done"), run: () => undefined },
      );
  }

  async #probe(): Promise<void> {
    const stage = this.#stage;
    const probes: FormProbe[] = [];
    let error: string | undefined;
    let done = 0;
    try {
      if (this.fieldCount > MAX_FIELDS)
        throw new Error(t("probe_tooManyFields", { count: this.fieldCount, limit: MAX_FIELDS }));
      this.#own.remember();
      for (const form of this.#forms) {
        const probe = new FormProbe(form, stage);
        probes.push(probe);
        await probe.run((share, field) => {
          this.#progress = { share: (done + share * form.fields.length) / this.fieldCount, field: field?.name };
        });
        done += form.fields.length;
      }
    } catch (thrown) {
      if (!(thrown instanceof Stopped)) error = errorMessage(thrown);
    }
    this.#progress = { share: 1 };
    const result: FrameResult = {
      findings: [],
      fields: [],
      stopped: done < this.fieldCount,
      lost: [],
      gaps: [],
      traces: [],
      error,
    };
    try {
      stage.pace.begin();
      // A dialog may stand in the way of the values, and putting those back may bring up another.
      await this.#closeDialogs(() => stage.pace.settle(true));
      result.lost = (await this.#own.restore(() => stage.pace.settle())).lost;
      if (!(await this.#closeDialogs(() => stage.pace.settle(true)))) result.traces.push(t("probe_traceDialog"));
      if (probes.some(({ saving }) => saving === "died")) result.traces.push(t("probe_traceSave"));
      result.gaps = [
        ...probes.flatMap(gapsIn),
        ...this.#leftOut.map((form) => t("probe_gapLeftOut", { fields: nameOfForm(form) })),
      ];
      Object.assign(result, reportOn(probes, this.#own.texts));
    } catch (thrown) {
      result.error ??= errorMessage(thrown);
    }
    this.#result = result;
  }

  async #windDown(): Promise<void> {
    const { pace, seal } = this.#stage;
    await this.#work;
    pace.begin();
    this.#restorePlace();
    await pace.drain(seal.hasStoppedRequest ? AUTOSAVE_MS : IN_FLIGHT_MS);
    this.#restoreDrafts(seal.madeUp);
    // The page may have scrolled smoothly to an error meanwhile.
    this.#restorePlace();
  }

  #watch(): void {
    this.#stage.seal.hold();
    if (++this.#missedPulses !== MISSED_PULSES) return;
    void this.finish().finally(() => {
      this.unseal();
      tellBackground();
    });
  }
}

function tellBackground(): void {
  if (chrome.runtime?.id) send("probeAbandoned").catch(() => {});
}
