// Each frame answers by a message of its own, so that one which hangs does not hold back the rest.
import { describeFrame } from "../../dom/frames.ts";
import { send } from "../../platform/send.ts";

send("announceFrame", describeFrame()).catch(() => undefined);
