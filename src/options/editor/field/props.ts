import type { FieldSpec, FormSpec } from "../../../model/profile.ts";
import type { Slot } from "../draft/slot.ts";

export interface FieldProps {
  form: FormSpec;
  fieldKey: string;
  field: Slot<FieldSpec>;
}
