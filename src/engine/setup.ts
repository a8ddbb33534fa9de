import { formproofDialect } from "../dialects/formproof.ts";
import { own } from "../model/own.ts";
import {
  DIALECT_NAMES,
  type FieldSpec,
  type Messages,
  type RemoteSpec,
  type Rules,
  type TidyStep,
} from "../model/profile.ts";
import { loadedRules } from "../rules/catalog/basic.ts";
import type { Dialect } from "../rules/dialect.ts";
import { nearestName, RuleError } from "../rules/error.ts";
import { withPrefix } from "../rules/keys.ts";
import type { WithParts } from "../rules/parts.ts";
import { dayReckoner } from "../rules/values/days.ts";
import type { Reading } from "../rules/values/reading.ts";
import { Lookup } from "./lookup.ts";
import type { CompileOptions, Host } from "./types.ts";

/** A field as `compile` or a profile gives it. */
export interface FieldSource {
  key: string;
  rules: unknown;
  display?: string | undefined;
  /** The display name if the page gives none. */
  label?: string | undefined;
  messages?: Messages | undefined;
  examples?: FieldSpec["examples"];
  warn?: readonly string[] | undefined;
  tidy?: readonly TidyStep[] | undefined;
  when?: Readonly<Record<string, Rules>> | undefined;
  combine?: { fields: readonly string[]; format?: string; glue?: string } | undefined;
}

export interface Combination {
  parts: Lookup[];
  join(texts: string[]): string;
}

export interface SetupOptions extends CompileOptions, Host {
  /** Set for a profile, whose values are typed text and whose keys are always paths. */
  isProfile?: boolean;
  remotes?: Readonly<Record<string, RemoteSpec>> | undefined;
}

const MOST_LOOKUPS = 10_000;

export function findDialect(host: WithParts, name = "formproof"): Dialect {
  const dialects = host.parts?.dialects;
  const dialect = own<Dialect | undefined>(dialects, name);
  if (dialect) return dialect;
  if (name === "formproof") return formproofDialect(loadedRules(host), true);
  if (!dialects) throw new RuleError("ruleError_notLoaded");
  throw new RuleError("ruleError_dialect", { params: { name }, suggestion: nearestName(name, DIALECT_NAMES) });
}

/** What all the fields of one form share. */
export class Setup {
  readonly options: SetupOptions;
  readonly dialect: Dialect;
  readonly sources: ReadonlyMap<string, FieldSource>;
  readonly keys: readonly string[];
  readonly combinations = new Map<Lookup, Combination>();
  readonly tidies = new Map<Lookup, readonly TidyStep[]>();
  /** Display names that stand among the rules, as some dialects allow. */
  readonly declaredNames = new Map<string, string>();
  /** Keys whose rules take a list. */
  readonly listKeys = new Set<string>();
  readonly dayOf: (instant: Date) => number;
  readonly #lookups = new Map<string, Lookup>();
  readonly #readings = new Map<string, Reading>();

  constructor(sources: readonly FieldSource[], options: SetupOptions) {
    this.options = options;
    const dialect = findDialect(options, options.dialect);
    this.dialect = options.adapt?.(dialect) ?? dialect;
    this.sources = new Map(sources.map((source) => [source.key, source]));
    this.keys = [...this.sources.keys()];
    this.dayOf = dayReckoner(options.timeZone);
  }

  lookup(key: string): Lookup {
    let lookup = this.#lookups.get(key);
    if (!lookup) {
      const { prefix, isProfile } = this.options;
      const paths = Boolean(isProfile || this.dialect.paths);
      lookup = new Lookup(key, paths, prefix ? new Lookup(withPrefix(prefix, key), true) : undefined);
      // A rule function may ask for keys without end, so the store has a limit.
      if (this.#lookups.size < MOST_LOOKUPS || this.sources.has(key)) this.#lookups.set(key, lookup);
    }
    return lookup;
  }

  /** Whether the value is tidied or combined, and so is made anew each time it is read. */
  isDerived(lookup: Lookup): boolean {
    return this.tidies.size + this.combinations.size > 0 && (this.tidies.has(lookup) || this.combinations.has(lookup));
  }

  /** A page gives a checkbox as a list of its ticked values, where the other dialects expect a lone box's own value. */
  keepsList(key: string): boolean {
    return !this.options.isProfile || this.dialect.name === "formproof" || key.endsWith("[]") || this.listKeys.has(key);
  }

  reading(key: string): Reading {
    const reading = this.#readings.get(key) ?? {};
    this.#readings.set(key, reading);
    return reading;
  }
}
