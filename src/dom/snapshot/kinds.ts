import { explicitRole, isEditingHost } from "../role.ts";

export interface Kind {
  list: "fields" | "buttons" | "hiddenInputs";
  type: string;
  native: boolean;
}

const FIELD_ROLE = /^(?:(?:menuitem)?(?:checkbox|radio)|(?:combo|list|search|text)box|slider|spinbutton|switch)$/;
const BUTTON_TYPE = /^(?:submit|reset|button|image)$/;

/** What sort of control an element is, if any. Only a `marked` one has a role or can be edited. */
export function kindOf(element: Element, tag: string, marked: boolean): Kind | undefined {
  if (tag === "input" && element instanceof HTMLInputElement) {
    const { type } = element;
    return {
      list: type === "hidden" ? "hiddenInputs" : BUTTON_TYPE.test(type) ? "buttons" : "fields",
      type,
      native: true,
    };
  }
  if ((tag === "select" || tag === "textarea") && element instanceof HTMLElement)
    return { list: "fields", type: tag, native: true };
  const role = marked ? explicitRole(element) : "";
  if (tag === "form" || tag === "label") return undefined;
  if (role && FIELD_ROLE.test(role)) return { list: "fields", type: role, native: false };
  if (tag === "button" && element instanceof HTMLButtonElement)
    return { list: "buttons", type: element.type, native: true };
  if (role === "button") return { list: "buttons", type: role, native: false };
  return marked && isEditingHost(element) ? { list: "fields", type: "contenteditable", native: false } : undefined;
}
