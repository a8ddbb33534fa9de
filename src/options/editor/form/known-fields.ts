import { createContext } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import type { KnownField } from "../../../model/known-field.ts";
import { type FormSpec, specOfField } from "../../../model/profile.ts";
import { send } from "../../../platform/send.ts";
import { readCalls } from "../../../rules/syntax.ts";

export interface KnownFields {
  /** The form's own, and then those that only its page has. */
  fields: readonly KnownField[];
  /** Whether an open tab has the form. */
  hasPage: boolean;
}

export const KnownFieldsContext = createContext<KnownFields>({ fields: [], hasPage: false });

export function useKnownFields(): KnownFields {
  return useContext(KnownFieldsContext);
}

export function titleIn(fields: readonly KnownField[], key: string): string {
  return fields.find((field) => field.key === key)?.title ?? key;
}

const TYPING_PAUSE_MS = 300;

function merged(form: FormSpec, inPage: readonly KnownField[]): KnownField[] {
  const byKey = new Map(inPage.map((field) => [field.key, field]));
  const listed = Object.keys(form.fields).map((key) => {
    const { display, label, rules } = specOfField(form.fields, key);
    const allowed = readCalls(rules, form.dialect)?.find(({ name, args }) => name === "in" && args.length > 0)?.args;
    const { title = key, choices } = byKey.get(key) ?? {};
    return { key, title: display ?? label ?? title, choices, allowed };
  });
  return [...listed, ...inPage.filter(({ key }) => !Object.hasOwn(form.fields, key))];
}

/** A form's fields, with the wording and the options that they have in an open tab. Nothing of this is stored. */
export function useFieldsOf(sites: string[], form: FormSpec): KnownFields {
  const [inPage, setInPage] = useState<KnownField[]>([]);
  const pointers = Object.keys(form.fields).map((key) => {
    const { label, selector, read } = specOfField(form.fields, key);
    return [key, label, selector, read];
  });

  useEffect(() => {
    let isCurrent = true;
    const take = (fields: KnownField[]): unknown => isCurrent && setInPage(fields);
    const ask = (): unknown => send("knownFields", { sites, form }).then(take, () => take([]));
    const timer = setTimeout(ask, TYPING_PAUSE_MS);
    // The person may have gone to open the form.
    addEventListener("focus", ask);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      removeEventListener("focus", ask);
    };
  }, [JSON.stringify([sites, form.selector, pointers])]);

  return useMemo(() => ({ fields: merged(form, inPage), hasPage: inPage.length > 0 }), [form, inPage]);
}
