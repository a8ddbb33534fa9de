// The scan for a page that has no extension. Whoever runs it supplies `chrome`, for the texts.
import "../scan/markup.iife.ts";
import "../scan/scan.iife.ts";
import { SCAN_API, type ScanApi, type ScanOptions } from "../../model/scan.ts";
import { frameApi } from "../../platform/frame-api.ts";

export { describeFrame } from "../../dom/frames.ts";

export function scan(options: ScanOptions): string | undefined {
  return frameApi<ScanApi>(SCAN_API)?.scan(options);
}
