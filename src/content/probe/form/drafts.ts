import { carries } from "../seal/content.ts";

function storages(): Storage[] {
  try {
    return [localStorage, sessionStorage];
  } catch {
    // A sandboxed frame has none.
    return [];
  }
}

/** Notes the page's web storage. The returned function puts back each item that has since taken a made-up value. */
export function rememberDrafts(): (madeUp: string[]) => void {
  const before = storages().map((storage) => ({ storage, items: new Map<string, string>(Object.entries(storage)) }));
  return (madeUp) => {
    for (const { storage, items } of before)
      for (const [key, now] of Object.entries<string>(storage)) {
        const then = items.get(key);
        if (now === then || !madeUp.some((value) => carries(now, value) && !carries(then ?? "", value))) continue;
        if (then === undefined) storage.removeItem(key);
        else storage.setItem(key, then);
      }
  };
}
