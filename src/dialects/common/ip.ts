import type { Table } from "./table.ts";
import { say } from "./wording.ts";

/** Four groups up to 255. The dialects differ in how a `group` may be written. */
export function isIpv4(text: string, group: RegExp): boolean {
  const groups = text.split(".");
  return groups.length === 4 && groups.every((digits) => group.test(digits) && Number(digits) <= 255);
}

/** Without an embedded IPv4 address or a zone. */
function isIpv6(text: string): boolean {
  const halves = text.split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

export function ipRules(ipv4Group: RegExp): Table<unknown> {
  const four = (value: unknown): boolean => typeof value === "string" && isIpv4(value, ipv4Group);
  const six = (value: unknown): boolean => typeof value === "string" && isIpv6(value);
  return {
    ipv4: () => ({ test: four, message: say("rule_ipv4") }),
    ipv6: () => ({ test: six, message: say("rule_ipv6") }),
    ip: () => ({ test: (value) => four(value) || six(value), message: say("rule_ip") }),
  };
}
