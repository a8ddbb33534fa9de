import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CHECKS } from "../../audit/catalog.ts";
import type { Profile } from "../../model/profile.ts";
import { SEVERITIES, type Severity } from "../../model/report.ts";
import { REPORT_FORMATS, type ReportFormat } from "../../reports/index.ts";
import { Failure } from "../failure.ts";
import { withFile } from "../files.ts";
import { choice, didYouMean, parseFlags } from "../flags.ts";
import { loadProfiles } from "../profile-file.ts";
import { type Target, targetsOf } from "../targets.ts";
import { readBaseline } from "./baseline.ts";
import { type Preparation, setupStep, storageStateStep } from "./login.ts";

/** What was asked for, checked before a browser is started. */
export interface AuditPlan {
  targets: Target[];
  profiles: Profile[];
  preparations: Preparation[];
  probe: boolean;
  format: ReportFormat;
  output?: string;
  failOn: Severity | "never";
  baseline: Set<string>;
  ignored: string[];
  waitFor?: string;
  viewport: { width: number; height: number };
  timeoutMs: number;
  browser?: string;
}

const FLAGS = {
  profile: { type: "string" },
  probe: { type: "boolean" },
  format: { type: "string" },
  output: { type: "string" },
  "fail-on": { type: "string" },
  baseline: { type: "string" },
  ignore: { type: "string", multiple: true },
  "storage-state": { type: "string" },
  setup: { type: "string" },
  "wait-for": { type: "string" },
  viewport: { type: "string" },
  timeout: { type: "string" },
  browser: { type: "string" },
} as const;

function parseViewport(text: string): AuditPlan["viewport"] {
  const [, width, height] = /^([1-9]\d{1,3})[x×]([1-9]\d{1,3})$/i.exec(text) ?? [];
  if (!width) throw new Failure(`--viewport cannot be "${text}". Write it like 1280x800, each side from 10 to 9999.`);
  return { width: Number(width), height: Number(height) };
}

function parseTimeout(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= 3600) return seconds * 1000;
  throw new Failure(`--timeout cannot be "${text}". Give a number of seconds, up to 3600.`);
}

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
  if (positionals.length === 0) throw new Failure("audit needs an address, a file or a folder.");
  const { profile, baseline, setup, output, "storage-state": state } = values;
  return {
    format: choice("--format", values.format ?? "text", Object.keys(REPORT_FORMATS) as ReportFormat[]),
    failOn: choice("--fail-on", values["fail-on"] ?? "error", [...SEVERITIES, "never"]),
    viewport: parseViewport(values.viewport ?? "1280x800"),
    timeoutMs: parseTimeout(values.timeout ?? "30"),
    ignored: (values.ignore ?? []).flatMap((ids) => ids.split(",")).map(knownCheck),
    targets: positionals.flatMap(targetsOf),
    profiles: profile ? loadProfiles(profile) : [],
    baseline: baseline ? readBaseline(baseline) : new Set(),
    preparations: [...(state ? [storageStateStep(state)] : []), ...(setup ? [await setupStep(setup)] : [])],
    output: output && writableOutput(output),
    probe: values.probe ?? false,
    waitFor: values["wait-for"],
    browser: values.browser,
  };
}
