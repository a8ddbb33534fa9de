import type { DialectName, FieldEntry } from "../../model/profile.ts";
import type { Translate } from "../../model/text.ts";
import { fieldsOfChains } from "./chains.ts";
import { fieldsOfLiterals } from "./literals.ts";
import { type Worded, wordingCalls } from "./messages.ts";
import { PasteError } from "./problem.ts";
import { fieldsOfTags } from "./tags.ts";
import { tokenise } from "./tokens.ts";

const LONGEST = 200_000;

export type Pasted =
  | { fields: Record<string, FieldEntry> /** Messages that could not be kept. */; dropped?: string[] }
  | { problem: { message: string; line: number; column: number } };

function fieldsOf(text: string, dialect: DialectName): Worded {
  if (/^\s*<(?!script)/i.test(text)) return { fields: fieldsOfTags(text, dialect), dropped: [] };
  const tokens = tokenise(text);
  const chained = dialect === "js-validator" ? fieldsOfChains(tokens) : [];
  const { fields, dropped } = chained.length > 0 ? { fields: chained, dropped: [] } : fieldsOfLiterals(tokens, dialect);
  return { fields, dropped: [...dropped, ...wordingCalls(tokens)] };
}

/**
 * Turns rules copied from a program or a page into a profile's `fields`. The text is parsed, never run.
 * Whether each rule can be honoured is left to the profile's own check, which knows its custom rules.
 */
export function readPastedRules(text: string, dialect: DialectName, translate: Translate): Pasted {
  try {
    if (text.length > LONGEST) throw new PasteError("paste_long", LONGEST, { limit: LONGEST });
    const { fields, dropped } = fieldsOf(text, dialect);
    if (fields.length === 0) throw new PasteError("paste_nothing", 0, { dialect });
    const keys = fields.map(([key]) => key).sort();
    const name = keys.find((key, index) => key === keys[index + 1]);
    if (name !== undefined) throw new PasteError("paste_twice", Math.max(0, text.lastIndexOf(name)), { name });
    return { fields: Object.fromEntries(fields), ...(dropped.length > 0 && { dropped }) };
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
