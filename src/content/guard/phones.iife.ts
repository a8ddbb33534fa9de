import { exposeFrameApi } from "../../platform/frame-api.ts";
import { phones } from "../../rules/phones.ts";

exposeFrameApi("phones", phones);
