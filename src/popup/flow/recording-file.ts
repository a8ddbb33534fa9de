import * as v from "valibot";
import type { Problem } from "../../model/problem.ts";
import { REPORT_FORMAT, SEVERITIES } from "../../model/report.ts";
import type { Translate } from "../../model/text.ts";
import { decode } from "../../profiles/decode.ts";
import { readJson } from "../../profiles/json.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { freeName, MAX_STATES, type Recording, type State } from "./recording.ts";

export const MAX_RECORDING_MB = 50;

const text = v.string();
const maybe = v.optional(text);
const texts = v.array(text);

const finding = v.object({
  ...{ check: text, message: text, fix: text, fingerprint: text, path: texts, wcag: texts },
  ...{ element: maybe, fixedMarkup: maybe, cause: maybe, note: maybe },
  severity: v.picklist(SEVERITIES),
  related: v.array(texts),
  form: v.optional(v.number()),
  // Any other address would be fetched by whoever opens the report.
  screenshot: v.optional(v.pipe(text, v.regex(/^data:image\/(?:jpeg|png);base64,[\w+/=]+$/))),
});

const field = v.object({
  ...{ path: texts, accessibleName: text, type: text, name: maybe, purpose: maybe },
  ...{
    constraints: v.optional(texts),
    rules: v.optional(texts),
    valid: v.boolean(),
    unfilled: v.optional(v.boolean()),
  },
});

const page = v.object({
  ...{ url: text, title: maybe, state: maybe, signature: maybe, note: maybe, file: maybe },
  failed: v.optional(v.boolean()),
  auditMs: v.number(),
  forms: v.array(v.object({ path: texts, name: maybe, formless: v.optional(v.boolean()), fields: v.array(field) })),
  findings: v.array(finding),
  skipped: v.array(v.object({ path: texts, reason: text, origin: maybe })),
  undecided: v.optional(v.array(v.object({ check: text, path: texts, reason: text }))),
});

const report = v.object({ pages: v.pipe(v.array(page), v.maxLength(MAX_STATES)), note: maybe });

/** Reads a JSON report as a recording. Throws an error that gives the cause and the place. */
export function readRecording(bytes: Uint8Array, translate: Translate): Recording {
  const refuse = (problem: Partial<Problem> & { message: string }): never => {
    throw new Error(describeProblem({ path: [], ...problem }, translate));
  };
  const { text: source, undecodableAt } = decode(bytes);
  if (undecodableAt !== undefined) refuse({ message: translate("flow_notUnicode") });
  const json = readJson(source, translate);
  if (!("value" in json)) return refuse(json);
  const { formproof: format, pages }: { formproof?: unknown; pages?: unknown } = Object(json.value);
  if (typeof format !== "number" || pages === undefined) refuse({ message: translate("flow_notRecording") });
  if (format !== REPORT_FORMAT) refuse({ message: translate("flow_otherFormat", { format: String(format) }) });
  const parsed = v.safeParse(report, json.value, { abortEarly: true });
  if (!parsed.success) {
    const [{ type, path: steps = [] }] = parsed.issues;
    const path = steps.map(({ key }) => key as string | number);
    const message = type === "max_length" ? translate("flow_full", { limit: MAX_STATES }) : translate("flow_damaged");
    return refuse({ message, path, ...json.locate(path) });
  }
  const states: State[] = [];
  for (const each of parsed.output.pages)
    states.push({ ...each, state: freeName(each.state || each.title || each.url, states) });
  return { states, note: parsed.output.note };
}
