import { type ComponentChild, render } from "preact";
import { interfaceLanguage } from "../platform/i18n.ts";
import "./styles/index.css";

/** Starts one of Formproof's own pages. */
export function mount(page: ComponentChild): void {
  document.documentElement.lang = interfaceLanguage();
  render(page, document.body);
}
