import { inFrame } from "../../joining/frame-map.ts";
import { describeChecks } from "../../model/report.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { browser } from "../../platform/browser.ts";
import { t, translate } from "../../platform/i18n.ts";
import { setIgnoredAside } from "../auditing/ignores.ts";
import { readSettings } from "../storing/store.ts";
import type { ProbedFrame } from "./tab-run.ts";

/** Joins the frames' results into the tab's. */
export function gather(frames: ProbedFrame[], isStopped: boolean): TabProbe {
  const findings = frames.flatMap(({ place, result }) => result.findings.map((finding) => inFrame(place, finding)));
  const remarks = (["lost", "gaps", "traces"] as const)
    .map((kind) => [kind, [...new Set(frames.flatMap(({ result }) => result[kind]))]] as const)
    .filter(([, all]) => all.length > 0);
  const fields = frames.flatMap(({ place, result }) =>
    result.fields.map((field) => ({ ...field, path: [...place.path, ...field.path] })),
  );
  const stopped = isStopped || frames.some(({ result }) => result.stopped);
  return {
    findings,
    ignored: [],
    checks: describeChecks(
      findings.map(({ check }) => check),
      translate,
    ),
    grid: { fields, ...(stopped && { stopped }), ...Object.fromEntries(remarks) },
    skipped: frames.flatMap(({ place: { path }, result: { error } }) =>
      error === undefined
        ? []
        : { path: path.length > 0 ? path : [":root"], reason: t("probe_frameFailed", { error }) },
    ),
  };
}

/** Leaves out what the user has turned off or ignored, which may change while a result is kept. */
export async function asWanted(probe: TabProbe, tabId: number): Promise<TabProbe> {
  const [{ disabledChecks }, { url = "" }] = await Promise.all([readSettings(), browser.tabs.get(tabId)]);
  const enabled = probe.findings.filter(({ check }) => !disabledChecks.includes(check));
  return { ...probe, ...(await setIgnoredAside({ url, forms: [], findings: enabled })) };
}
