import type { DialectName, FieldEntry } from "../../model/profile.ts";
import type { Translate } from "../../model/text.ts";
import { fieldsOfChains } from "./chains.ts";
import { fieldsOfLiterals } from "./literals.ts";
import { PasteError } from "./problem.ts";
import { fieldsOfTags } from "./tags.ts";
import { tokenise } from "./tokens.ts";

const LONGEST = 200_000;

export type Pasted =
  { fields: Record<string, FieldEntry> } | { problem: { message: string; line: number; column: number } };

function fieldsOf(text: string, dialect: DialectName): [string, FieldEntry][] {
  if (/^\s*<(?!script)/i.test(text)) return fieldsOfTags(text, dialect);
  const tokens = tokenise(text);
  const chained = dialect === "js-validator" ? fieldsOfChains(tokens) : [];
  return chained.length > 0 ? chained : fieldsOfLiterals(tokens, dialect);
}

/**
 * Turns rules copied from a program or a page into a profile's `fields`. The text is parsed, never run.
 * Whether each rule can be honoured is left to the profile's own check, which knows its custom rules.
 */
export function readPastedRules(text: string, dialect: DialectName, translate: Translate): Pasted {
  try {
    if (text.length > LONGEST) throw new PasteError("paste_long", LONGEST, { limit: LONGEST });
    const fields = fieldsOf(text, dialect);
    if (fields.length === 0) throw new PasteError("paste_nothing", 0, { dialect });
    const keys = fields.map(([key]) => key).sort();
    const name = keys.find((key, index) => key === keys[index + 1]);
    if (name !== undefined) throw new PasteError("paste_twice", Math.max(0, text.lastIndexOf(name)), { name });
    return { fields: Object.fromEntries(fields) };
  } catch (error) {
    if (!(error instanceof PasteError)) throw error;
    const lines = text.slice(0, error.offset).split("\n");
    return {
      problem: {
        message: translate(error.message, error.params),
        line: lines.length,
        column: (lines.at(-1)?.length ?? 0) + 1,
      },
    };
  }
}
