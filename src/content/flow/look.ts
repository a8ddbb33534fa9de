import { queryAll } from "../../dom/access.ts";
import { isRendered, renderedText } from "../../dom/rendered.ts";
import { lineage } from "../../dom/shadow.ts";
import { shownValue } from "../../dom/values.ts";
import { withoutEchoes } from "../../model/echoes.ts";
import { fingerprintOf } from "../../model/fingerprint.ts";
import type { FlowLook } from "../../model/flow.ts";
import { controlType, listControls } from "../../page/controls.ts";
import type { Saves } from "./saves.ts";
import type { Sight } from "./sight.ts";

const LONGEST_HEADING = 60;

/** What is written in the frame's fields. A password is never repeated by a page, so it need not leave the frame. */
export function writtenValues(): string[] {
  return listControls(document)
    .filter((control) => !/^(?:password|hidden|select)$/.test(controlType(control)))
    .map(shownValue)
    .filter(Boolean);
}

/** The last heading before the first field of the largest form. */
function headingOf({ fields }: Sight): string {
  const [[first] = []] = [...Map.groupBy(fields, ({ container }) => container).values()].sort(
    (one, other) => other.length - one.length,
  );
  const anchor = first && lineage(first.control).find((part) => document.contains(part));
  const heading = queryAll(document, "h1, h2, h3, [role=heading]").findLast(
    (each) => anchor && isRendered(each) && each.compareDocumentPosition(anchor) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const words = ((heading && renderedText(heading)) || document.title).replace(/\s+/g, " ").trim();
  return withoutEchoes(writtenValues())(words).slice(0, LONGEST_HEADING);
}

export function lookAt(sight: Sight, saves: Saves): FlowLook {
  const kinds = [...new Set(sight.fields.map(({ kind }) => kind))].sort();
  const hasErrors = sight.fields.some(({ marks }) => marks.includes("aria-invalid"));
  const facts = Object.values(saves.refusal(sight) ?? {}).map((fact) =>
    Array.isArray(fact) ? fact.length : String(fact),
  );
  return {
    step: kinds.length > 0 ? fingerprintOf(...kinds) : "",
    errors: saves.errors || (hasErrors ? "typing" : ""),
    facts: fingerprintOf(...facts),
    heading: headingOf(sight),
  };
}
