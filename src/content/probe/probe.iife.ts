import { PROBE_API, type ProbeApi } from "../../model/probe-frame.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { hasFocusedForm, SampleData } from "./fill.ts";
import { listTargets } from "./form/targets.ts";
import { Run } from "./run.ts";

const sampleData = new SampleData();
let run: Run | undefined;
let result: { json: string; address: string } | undefined;

exposeFrameApi<ProbeApi>(PROBE_API, {
  targets: listTargets,
  seal(wanted): number {
    run = new Run(wanted);
    return run.fieldCount;
  },
  start: () => run?.start(),
  pulse: () => (run && !run.isOver ? run.pulse() : null),
  stop: () => run?.stop(),
  finish: async () => run?.finish(),
  unseal(): void {
    run?.unseal();
    run = undefined;
  },
  keep(json): void {
    result = { json, address: location.href };
  },
  status: () => ({
    result: result?.address === location.href ? result.json : undefined,
    canRestore: sampleData.canRestore,
  }),
  hasFocusedForm,
  fill: (options) => sampleData.fill(options),
  restore: () => sampleData.restore(),
});
