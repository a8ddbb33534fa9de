import { exposeFrameApi } from "../../platform/frame-api.ts";
import { lookups } from "../../rules/lookups/index.ts";

exposeFrameApi("lookups", lookups);
