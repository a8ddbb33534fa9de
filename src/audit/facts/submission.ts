import { memo } from "../../model/memo.ts";
import type { Control, Form, PageNode } from "../../model/snapshot.ts";

/** One way in which the browser can send a form. */
export interface Route {
  action: string;
  method: "get" | "post";
  enctype: string;
  /** The button that overrides the form's own settings. */
  override?: Control;
}

const CANCELS = /return\s*\(?\s*(?:false|!1)|preventDefault|returnValue\s*=\s*false/;
const SCRIPT_HOOK =
  /^(?:@|v-on:|x-on:|(?:data-)?ng-|wire:|phx-)submit|^(?:data-)?hx-(?:get|post|put|patch)|^data-(?:remote|ajax)$/;

/** Whether an inline handler always stops the browser's own action. */
export function cancelsEvent(handler: string | undefined): boolean {
  return handler !== undefined && CANCELS.test(handler) && !/\bif\b|\?|&&/.test(handler);
}

export const submitButtonsOf = memo((form: Form) =>
  form.buttons.filter(({ type }) => type === "submit" || type === "image"),
);

function isHooked({ attributes }: PageNode): boolean {
  return [...attributes].some(([name, value]) => SCRIPT_HOOK.test(name) && value !== "false");
}

/** Whether the markup shows that a script takes the sending over. */
const isScripted = memo((form: Form) => {
  if (isHooked(form) || cancelsEvent(form.attributes.get("onsubmit"))) return true;
  const buttons = submitButtonsOf(form);
  return (
    buttons.length > 0 && buttons.every((button) => isHooked(button) || cancelsEvent(button.attributes.get("onclick")))
  );
});

function routeOf(form: Form, button?: Control): Route[] {
  const setting = (name: string): string =>
    (button?.attributes.get(`form${name}`) ?? form.attributes.get(name) ?? "").trim();
  const action = setting("action");
  const method = setting("method").toLowerCase();
  if (/^(?:$|#|javascript:)/i.test(action) || method === "dialog") return [];
  const overrides = ["formaction", "formmethod", "formenctype"].some((name) => button?.attributes.has(name));
  const enctype = setting("enctype").toLowerCase();
  return [{ action, method: method === "post" ? method : "get", enctype, override: overrides ? button : undefined }];
}

/** The distinct ways in which the browser itself would send a form to an `action`. */
export const routesOf = memo((form: Form): Route[] => {
  if (isScripted(form)) return [];
  const buttons = submitButtonsOf(form);
  const routes = buttons.length > 0 ? buttons.flatMap((button) => routeOf(form, button)) : routeOf(form);
  return [...new Map(routes.map((route) => [`${route.method} ${route.enctype} ${route.action}`, route])).values()];
});
