import { expect, test } from "vitest";
import { looksGenerated } from "../../../src/dom/locate/generated.ts";

const GENERATED = `:r1: «r2a» _r_3_ mui-12 ember421 ext-gen1034 mat-input-0 radix-:r5: react-select-3-input css-1x2y3z sc-bdVaJa
  j_idt42 input-17 x7kq2p a3f9c1 kqzvbn field_48213 550e8400-e29b-41d4-a716-446655440000 Button_root__a1B2c 17`;
const WRITTEN = `email address2 btnSave billing[first_name] ctl00$Main$txtName items[*].qty MuiButton-contained postCode
  user.dateOfBirth vat-number street_1 Postleitzahl description btn-primary ddlCountry`;

test.each(GENERATED.split(/\s+/))("%s looks generated", (token) => expect(looksGenerated(token)).toBe(true));
test.each(WRITTEN.split(/\s+/))("%s looks written", (token) => expect(looksGenerated(token)).toBe(false));
