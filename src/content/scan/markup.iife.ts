// Holds every dialect, so it goes only into frames that have rules in their markup.
import { readMarkup } from "../../dialects/markup.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { translate } from "../../platform/i18n.ts";
import { MARKUP_API, type MarkupApi } from "./api.ts";

exposeFrameApi<MarkupApi>(MARKUP_API, {
  read(attributes, tag) {
    const declared = readMarkup(attributes, tag);
    if (!declared) return undefined;
    const { attribute, reads, problems } = declared;
    return { attribute, reads: [...reads], reasons: problems.map((problem) => problem.reason(translate)) };
  },
});
