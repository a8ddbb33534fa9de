import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CHECKS } from "../../audit/catalog.ts";
import type { Profile } from "../../model/profile.ts";
import { SEVERITIES, type Severity } from "../../model/report.ts";
import type { Baseline } from "../../reports/comparison.ts";
import { REPORT_FORMATS, type ReportFormat } from "../../reports/index.ts";
import { BROWSER_FLAGS, type BrowserPlan, planBrowser } from "../browser/plan.ts";
import { loadScript, type Script } from "../browser/script.ts";
import { Failure } from "../failure.ts";
import { withFile } from "../files.ts";
import { choice, didYouMean, parseFlags } from "../flags.ts";
import { loadProfiles } from "../profile-file.ts";
import { type Target, targetsOf } from "../targets.ts";
import { readBaseline } from "./baseline.ts";

/** What was asked for, checked before a browser is started. */
export interface AuditPlan extends BrowserPlan {
  targets: Target[];
  flow?: Script;
  screenshots: boolean;
  profiles: Profile[];
  probe: boolean;
  format: ReportFormat;
  output?: string;
  failOn: Severity | "never";
  baseline?: Baseline;
  ignored: string[];
}

const FLAGS = {
  flow: { type: "string" },
  screenshots: { type: "boolean" },
  profile: { type: "string" },
  probe: { type: "boolean" },
  format: { type: "string" },
  output: { type: "string" },
  "fail-on": { type: "string" },
  baseline: { type: "string" },
  ignore: { type: "string", multiple: true },
  ...BROWSER_FLAGS,
} as const;

function knownCheck(id: string): string {
  const known = CHECKS.map((check) => check.id);
  if (!known.includes(id)) throw new Failure(`--ignore: there is no check "${id}".${didYouMean(id, known)}`);
  return id;
}

function writableOutput(path: string): string {
  return withFile(`--output ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Failure(`--output ${path}: it is a folder, not a file.`);
    mkdirSync(dirname(path), { recursive: true });
    accessSync(existing ? path : dirname(path), constants.W_OK);
    return path;
  });
}

export async function planAudit(args: string[]): Promise<AuditPlan> {
  const { values, positionals } = parseFlags(args, FLAGS);
  const { flow, profile, baseline, output, probe = false, screenshots = false } = values;
  if (positionals.length === 0 && !flow) throw new Failure("audit needs an address, a file, a folder or --flow.");
  const ignored = (values.ignore ?? []).flatMap((ids) => ids.split(",")).map(knownCheck);
  const isRun = (check: string): boolean =>
    !ignored.includes(check) && (probe || !check.startsWith("probe-")) && (!!profile || !check.startsWith("profile-"));
  const plan: AuditPlan = {
    format: choice("--format", values.format ?? "text", Object.keys(REPORT_FORMATS) as ReportFormat[]),
    failOn: choice("--fail-on", values["fail-on"] ?? "error", [...SEVERITIES, "never"]),
    ignored,
    targets: positionals.flatMap(targetsOf),
    profiles: profile ? loadProfiles(profile) : [],
    baseline: baseline ? readBaseline(baseline, isRun) : undefined,
    output: output && writableOutput(output),
    probe,
    screenshots,
    ...(await planBrowser(values)),
  };
  return flow ? { ...plan, flow: await loadScript("--flow", flow, plan.timeoutMs) } : plan;
}
