import type { VNode } from "preact";
import { TextField, type TextFieldProps } from "./fields.tsx";

/** Filters the list under it. Its label shows inside it, while it is empty. */
export function SearchField(props: TextFieldProps): VNode {
  return <TextField hideLabel type="search" placeholder={props.label} {...props} />;
}
