import { PROBE_API, type ProbeApi } from "../../model/probe-frame.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { hasFocusedForm, SampleData } from "./fill.ts";
import { Run } from "./run.ts";

const sampleData = new SampleData();
let run: Run | undefined;
let result: string | undefined;

exposeFrameApi<ProbeApi>(PROBE_API, {
  seal(): number {
    run = new Run();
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
    result = json;
  },
  status: () => ({ result, canRestore: sampleData.canRestore }),
  hasFocusedForm,
  fill: (onlyFocused) => sampleData.fill(onlyFocused),
  restore: () => sampleData.restore(),
});
