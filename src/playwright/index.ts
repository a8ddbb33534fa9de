export type { Finding, PageReport, Severity } from "../model/report.ts";
export { auditForms } from "./audit.ts";
export { matchers } from "./matchers.ts";
export type { AuditedPage, AuditOptions, FaultOptions } from "./types.ts";
