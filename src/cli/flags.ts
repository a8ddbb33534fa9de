import { type ParseArgsConfig, parseArgs } from "node:util";
import { nearestName } from "../rules/error.ts";
import { Failure } from "./failure.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Flags extends Options> = ReturnType<typeof parseArgs<{ options: Flags; allowPositionals: true }>>;

export function didYouMean(name: string, known: Iterable<string>, prefix = ""): string {
  const nearest = nearestName(name, known);
  return nearest ? ` Did you mean ${prefix}${nearest}?` : " See formproof --help.";
}

/** Node's own parser, with refusals that name the flag and the nearest known one. */
export function parseFlags<const Flags extends Options>(args: string[], options: Flags): Parsed<Flags> {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(options, name) ? options[name]?.type : undefined;
    if (!type) throw new Failure(`Unknown flag ${rawName}.${didYouMean(name, Object.keys(options), "--")}`);
    if (type === "boolean" && value !== undefined) throw new Failure(`${rawName} takes no value.`);
    const tookNextFlag = !inlineValue && /^-./.test(value ?? "");
    if (type === "string" && (!value || tookNextFlag)) throw new Failure(`${rawName} needs a value.`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function choice<const Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((each) => each === value);
  if (chosen === undefined) throw new Failure(`${flag} cannot be "${value}". Choose from ${choices.join(", ")}.`);
  return chosen;
}
