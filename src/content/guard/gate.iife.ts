// All that runs in a page before a person uses it. A test holds it small.
import { exposeFrameApi, frameApi } from "../../platform/frame-api.ts";
import { GUARD_API, type GuardApi } from "./api.ts";
import { openGate } from "./gate/gate.ts";

// A frame keeps its window when its first, blank document is replaced by one of the same origin.
const running = frameApi<GuardApi>(GUARD_API);
if (running) void running.refresh();
else exposeFrameApi(GUARD_API, openGate());
