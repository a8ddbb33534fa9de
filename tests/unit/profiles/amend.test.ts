import { expect, test } from "vitest";
import { compileForm } from "../../../src/engine/complete.ts";
import { amended } from "../../../src/profiles/amend.ts";

const formAfter = (form, change) =>
  amended({ name: "p", sites: ["*"], forms: [form] }, [{ form: 0, ...change }]).forms[0];

test("a learnt shortcut joins the default ones", () => {
  expect(formAfter({ fields: {} }, { add: "keys", entry: "F9" }).keys).toEqual(["Ctrl+S", "Ctrl+Enter", "F9"]);
});

test("undoing an ignore leaves the form as it was", () => {
  const ignoring = formAfter({ fields: {} }, { add: "ignore", entry: "#add" });
  expect(formAfter(ignoring, { remove: "ignore", entry: "#add" })).toEqual({ fields: {} });
});

test("a renamed field is followed in rules and conditions, and loses the label that no longer finds it", () => {
  const fields = {
    from: { label: "Start", rules: "date" },
    to: { rules: "after:from|not_in:from", when: { from: "required" } },
  };
  expect(formAfter({ fields }, { rename: "from", to: "start" }).fields).toEqual({
    start: { rules: "date" },
    to: { rules: "after:start|not_in:from", when: { start: "required" } },
  });
});

test("in another dialect a renamed field keeps its key, and gains a selector", () => {
  const { fields } = formAfter(
    { dialect: "validatorjs", fields: { a: "required", b: "same:a" } },
    { rename: "a", to: "x[a]" },
  );
  expect(fields).toEqual({ a: { rules: "required", selector: '[name="x[a]"], [id="x[a]"]' }, b: "same:a" });
});

test("a value is replaced in one field's rules alone", () => {
  const fields = { a: "required_if:hold,hold", b: "in:hold" };
  expect(formAfter({ fields }, { replace: "hold", in: "a", to: "2" }).fields).toEqual({
    a: "required_if:hold,2",
    b: "in:hold",
  });
});

test("references are resolved when a form is compiled", () => {
  const fields = { start: "date", due: { rules: "after:start|required_if:status,2,3", when: { kind: "in:a" } } };
  const { references, reads } = compileForm({}, { fields }).fields[1];
  expect(references).toEqual([
    { key: "start", by: "after", listed: true, values: [] },
    { key: "status", by: "required_if", listed: false, values: ["2", "3"] },
    { key: "kind", by: "when", listed: false, values: [] },
    { key: "kind", by: "when", listed: false, values: ["a"] },
  ]);
  expect(reads).toEqual(["start", "status", "kind"]);
});
