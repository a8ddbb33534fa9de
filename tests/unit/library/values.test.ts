import { expect, test } from "vitest";
import { compile, formValues } from "../../../src/library/index.ts";

test("repeated names give lists, and line breaks are as the page holds them", () => {
  const values = formValues(new URLSearchParams("a=1&a=2&b[]=1&c=x%0D%0Ay&__proto__=z"));
  expect(Object.entries(values)).toEqual([
    ["a", ["1", "2"]],
    ["b[]", ["1"]],
    ["c", "x\ny"],
    ["__proto__", "z"],
  ]);
});

test("the files of a FormData are judged, and an empty file input is empty", () => {
  const body = new FormData();
  body.append("scan", new File(["12345"], "a.pdf"));
  body.append("photo", new File([], ""));
  const { errors } = compile({ scan: "file_type:.pdf|max_file_size:4", photo: "required" }).validate(formValues(body));
  expect(
    Object.values(errors)
      .flat()
      .map(({ rule }) => rule),
  ).toEqual(["max_file_size", "required"]);
});
