import fc from "fast-check";
import { expect, test } from "vitest";
import { remoteAddress } from "../../../src/background/guarding/remote.ts";

const PAGE = "https://app.example";
const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...".%2e/\\?#@:$&\ud800") }));

test.each([
  ["/users/{value}", "a b/ü", "https://app.example/users/a%20b%2F%C3%BC"],
  ["find?q={value}&r={value}", "$&", "https://app.example/find?q=%24%26&r=%24%26"],
  ["https://api.example/find?q={value}", "..", "https://api.example/find?q=.."],
  ["/users/{value}/delete", "..", undefined],
  ["/users/{value}", ".", undefined],
  ["https://{value}.example/", "other", undefined],
])("%s with %s", (template, value, address) => {
  expect(remoteAddress(template, value, PAGE)?.href).toBe(address);
});

test("no value leads away from the profile's address", () => {
  fc.assert(
    fc.property(anyText, (value) => {
      const url = remoteAddress("/api/users/{value}/state", value, PAGE);
      if (url) expect(url.href).toMatch(/^https:\/\/app\.example\/api\/users\/[^/?#]*\/state$/);
    }),
  );
});
