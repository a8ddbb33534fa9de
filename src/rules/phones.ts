import { type CountryCode, isSupportedCountry, parsePhoneNumberFromString } from "libphonenumber-js/min";
import type { PhonePlans } from "./dialect.ts";

export const phones: PhonePlans = {
  hasRegion: isSupportedCountry,
  isValid(text, region): boolean {
    const options = { defaultCountry: region as CountryCode, extract: false };
    return parsePhoneNumberFromString(text, options)?.isValid() ?? false;
  },
};
