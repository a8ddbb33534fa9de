import { writeFileSync } from "node:fs";
import packageJson from "../../../package.json" with { type: "json" };
import { type Report, SEVERITIES } from "../../model/report.ts";
import { renderReport } from "../../reports/index.ts";
import { startBrowser } from "../browser/start.ts";
import { Failure } from "../failure.ts";
import { withFile } from "../files.ts";
import { note } from "../terminal.ts";
import { type AuditPlan, planAudit } from "./plan.ts";
import { runAudit } from "./run.ts";

function fails(report: Report, failOn: AuditPlan["failOn"]): boolean {
  if (failOn === "never") return false;
  const counted = SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);
  return report.pages.some(({ findings }) =>
    findings.some((each) => !each.baseline && counted.includes(each.severity)),
  );
}

function print(report: Report, { format, output, failOn }: AuditPlan): void {
  const colour = !output && process.stdout.isTTY === true && process.stdout.hasColors();
  const text = renderReport(report, format, undefined, {
    colour,
    failOn,
    date: new Date(),
    version: packageJson.version,
  });
  if (output) {
    withFile(`--output ${output}`, () => writeFileSync(output, text));
    note(`The report is in ${output}.`);
  } else process.stdout.write(text);
}

export async function audit(args: string[]): Promise<number> {
  const plan = await planAudit(args);
  const browser = await startBrowser({ browser: plan.browser, viewport: plan.viewport });
  const { report, failures } = await runAudit(browser, plan).finally(() => browser.close());
  const pages = plan.targets.length;
  if (failures.length < pages) print(report, plan);
  if (pages === 1 && failures[0]) throw new Failure(failures[0]);
  if (failures.length > 0) throw new Failure(`${failures.length} of ${pages} pages could not be audited:`, failures);
  return fails(report, plan.failOn) ? 1 : 0;
}
