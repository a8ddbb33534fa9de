import { grouped } from "../model/grouped.ts";
import { own } from "../model/own.ts";
import type { Finding } from "../model/report.ts";

/** The success criteria of WCAG 2.2 that bear on forms, with the W3C's English names. */
const CRITERIA: Record<string, [name: string, level: string]> = {
  "1.1.1": ["Non-text Content", "A"],
  "1.3.1": ["Info and Relationships", "A"],
  "1.3.3": ["Sensory Characteristics", "A"],
  "1.3.5": ["Identify Input Purpose", "AA"],
  "1.4.1": ["Use of Color", "A"],
  "1.4.3": ["Contrast (Minimum)", "AA"],
  "1.4.4": ["Resize Text", "AA"],
  "1.4.11": ["Non-text Contrast", "AA"],
  "2.1.1": ["Keyboard", "A"],
  "2.4.3": ["Focus Order", "A"],
  "2.4.6": ["Headings and Labels", "AA"],
  "2.4.7": ["Focus Visible", "AA"],
  "2.5.3": ["Label in Name", "A"],
  "2.5.8": ["Target Size (Minimum)", "AA"],
  "3.2.2": ["On Input", "A"],
  "3.3.1": ["Error Identification", "A"],
  "3.3.2": ["Labels or Instructions", "A"],
  "3.3.3": ["Error Suggestion", "AA"],
  "3.3.4": ["Error Prevention (Legal, Financial, Data)", "AA"],
  "3.3.7": ["Redundant Entry", "A"],
  "3.3.8": ["Accessible Authentication (Minimum)", "AA"],
  "4.1.2": ["Name, Role, Value", "A"],
  "4.1.3": ["Status Messages", "AA"],
};

export interface Criterion {
  number: string;
  name: string;
  level: string;
  findings: Finding[];
}

/** The criteria that these findings fail, in the standard's order. */
export function failedCriteria(findings: readonly Finding[]): Criterion[] {
  const failures = findings.flatMap((finding) => finding.wcag.map((number) => ({ number, finding })));
  return [...grouped(failures, ({ number }) => number)]
    .sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }))
    .map(([number, group]) => {
      const [name, level] = own(CRITERIA, number) ?? ["", ""];
      return { number, name, level, findings: group.map(({ finding }) => finding) };
    });
}
