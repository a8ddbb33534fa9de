import type { DeclaredRules } from "../../audit/check.ts";
import type { Attributes } from "../../dialects/markup-attributes.ts";

export const MARKUP_API = "markup";

export interface MarkupApi {
  read(attributes: Attributes, tag: string): Omit<DeclaredRules, "at"> | undefined;
}
