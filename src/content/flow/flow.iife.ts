import { FLOW_API, type FlowApi } from "../../model/flow.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { see } from "./sight.ts";
import { Watch } from "./watch.ts";

let watch: Watch | undefined;

exposeFrameApi<FlowApi<Element>>(FLOW_API, {
  look(options) {
    if (!watch?.isOn) watch = new Watch(options);
    return watch.look();
  },
  refusal: () => (watch?.isOn ? watch.saves.refusal(see()) : undefined),
  stop: () => watch?.stop(),
});
