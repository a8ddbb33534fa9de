import { exposeFrameApi } from "../../platform/frame-api.ts";
import { formulas } from "../../rules/formula/index.ts";

exposeFrameApi("formulas", formulas);
