import type { Control } from "../../model/snapshot.ts";
import { lengthLimit, parseNumber } from "./constraints.ts";
import { breaksPattern } from "./patterns.ts";

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)*$/u;

function numberFault({ attributes }: Control, sample: string): string | undefined {
  const number = parseNumber(sample);
  const [min, max] = [parseNumber(attributes.get("min")), parseNumber(attributes.get("max"))];
  if (number === undefined) return "type";
  if (min !== undefined && number < min) return "min";
  return max !== undefined && number > max ? "max" : undefined;
}

/** The attribute of a field that refuses a made-up value, if one does. */
export function refusedBy(field: Control, sample: string): string | undefined {
  const { type } = field;
  if (type === "number") return numberFault(field, sample);
  const addresses = field.attributes.has("multiple") ? sample.split(/ *, */) : [sample];
  if (type === "email" && !addresses.every((address) => EMAIL.test(address))) return "type";
  if (type === "url" && !URL.canParse(sample)) return "type";
  if (sample.length > (lengthLimit(field, "maxlength") ?? Infinity)) return "maxlength";
  if (sample.length < (lengthLimit(field, "minlength") ?? 0)) return "minlength";
  return breaksPattern(field, addresses.join(",")) ? "pattern" : undefined;
}
