import { likelySpelling } from "../../meaning/spelling.ts";
import { memo } from "../../model/memo.ts";
import type { Control, Label, PageNode, Snapshot } from "../../model/snapshot.ts";
import { corrected, correctedTogether } from "../markup.ts";
import { indexFrom } from "./structure.ts";

// A misspelt id is looked for among this many fields on each side, which keeps thousands of broken labels linear.
const REACH = 12;

const loosely = (id: string | undefined): string => id?.trim().replace(/^#/, "").toLowerCase() ?? "";

const byLooseId = memo(({ fields }: Snapshot) =>
  Map.groupBy(fields, ({ attributes }) => loosely(attributes.get("id"))),
);
const byName = memo(({ fields }: Snapshot) => Map.groupBy(fields, ({ attributes }) => attributes.get("name")));
const byTree = memo((fields: Control[]) => Map.groupBy(fields, ({ tree }) => tree));

/** The fields of the label's tree whose `name` is what its `for` says. */
export function fieldsNamed(page: Snapshot, label: Label): Control[] {
  const name = label.attributes.get("for");
  const named = name && byName(page).get(name);
  return (named && byTree(named).get(label.tree)) || [];
}

/** The field that a `for` which matches no id was most likely meant for. */
export function intendedField(page: Snapshot, label: Label, beside: Control | undefined): Control | undefined {
  const id = loosely(label.attributes.get("for"));
  const alike = (id && byLooseId(page).get(id)?.slice(0, REACH)) || [];
  if (beside && alike.includes(beside)) return beside;
  const sure = alike.find((field) => field.tree === label.tree) ?? (beside ? undefined : alike[0]) ?? beside;
  if (sure || !id) return sure;
  const index = indexFrom(page.fields, label.order);
  const around = page.fields.slice(Math.max(0, index - REACH), index + REACH);
  const free = around.filter((field) => field.labels.length === 0 && field.tree === label.tree);
  const byId = new Map(free.map((field) => [loosely(field.attributes.get("id")), field]));
  return byId.get(likelySpelling(id, byId.keys()) || "\0");
}

const idFrom = (text: string): string => text.toLowerCase().split(" ", 3).join(" ");

/** An id that is not taken yet, as close as may be to the one wanted. */
function freeId({ tree, order }: PageNode, wanted: string): string {
  const id = wanted.replace(/[^\w\u00c0-\u1fff\u3040-\ud7ff-]+/g, "-").replace(/^-|-$/g, "") || "field";
  return tree.has(id) ? `${id}-${tree.has(`${id}-2`) ? order : 2}` : id;
}

/** The id that ties a label to its field, and the markup with that change made. */
export function pairing(label: Label, field: Control, wanted?: string): { id: string; fixedMarkup?: string } {
  const own = field.attributes.get("id") ?? "";
  if (!field.native) {
    const id = label.attributes.get("id") || freeId(label, `${own || field.type}-label`);
    return { id, fixedMarkup: correctedTogether([label, { for: null, id }], [field, { "aria-labelledby": id }]) };
  }
  if (field.tree.get(own)?.[0] === field) return { id: own, fixedMarkup: corrected(label, { for: own }) };
  const id = freeId(field, own || wanted || field.attributes.get("name") || idFrom(label.redact(label.text)));
  return { id, fixedMarkup: correctedTogether([label, { for: id }], [field, { id }]) };
}

/** A field with a label put before it, for one that has none. */
export function withNewLabel(field: Control, text: string): string | undefined {
  if (text.length > 80 || field.redact(text) !== text) return undefined;
  const own = field.attributes.get("id") ?? "";
  const id =
    field.tree.get(own)?.[0] === field ? own : freeId(field, own || field.attributes.get("name") || idFrom(text));
  const words = text.replace(/…$/, "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<label for="${id.replaceAll('"', "&quot;")}">${words}</label>\n${corrected(field, { id }) ?? ""}`.trimEnd();
}
