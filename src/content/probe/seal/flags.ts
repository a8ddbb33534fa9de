const LOCK_NAME = /submit|busy|saving|sending|sent$|lock|process|pending|progress|loading|clicked|posted|flight/i;

/** Where a page's flags can be reached: its globals, and what it has put on its forms, by jQuery too. */
function holders(): object[] {
  const { jQuery } = window as { jQuery?: { hasData?(element: Element): boolean; data(element: Element): object } };
  const forms = [...document.querySelectorAll("form")];
  return [window, ...forms, ...forms.flatMap((form) => (jQuery?.hasData?.(form) ? jQuery.data(form) : []))];
}

/** It reads descriptors, so that no getter of the page's runs. */
function flagsOn(holder: object): Map<string, unknown> {
  const names = Object.keys(holder).filter((name) => LOCK_NAME.test(name));
  return new Map(names.map((name) => [name, Object.getOwnPropertyDescriptor(holder, name)?.value]));
}

/**
 * A page that guards against a double save raises a flag, and counts on the next page to lower it. The returned function
 * lowers those that have been raised since this call.
 */
export function rememberFlags(): () => void {
  const before = new Map(holders().map((holder) => [holder, flagsOn(holder)]));
  return () => {
    for (const holder of holders())
      for (const [name, value] of flagsOn(holder)) {
        const earlier = before.get(holder)?.get(name);
        if ((value === true || value === 1) && !earlier) Reflect.set(holder, name, earlier);
      }
  };
}
