import { RuleError } from "../error.ts";
import { type FileValue, isFile, itemsOf } from "../values/text.ts";
import { listOf, type Rule, type ValueBehaviour } from "./definition.ts";

const UNITS: Readonly<Record<string, number>> = { b: 1, kb: 1024, mb: 1024 ** 2, gb: 1024 ** 3 };

function typeTest(written: string): (file: FileValue) => boolean {
  const wanted = written.toLowerCase();
  if (/^\.[^\s/*]+$/.test(wanted)) return ({ name }) => name.toLowerCase().endsWith(wanted);
  if (!/^[\w.+-]+\/(?:\*|[\w.+-]+)$/.test(wanted)) {
    const suggestion = /^\w+$/.test(wanted) ? `.${wanted}` : undefined;
    throw new RuleError("ruleError_fileType", { params: { value: written }, suggestion });
  }
  return ({ type }) => {
    const essence = typeof type === "string" ? type.toLowerCase().split(";")[0]?.trim() : undefined;
    return wanted.endsWith("*") ? essence?.startsWith(wanted.slice(0, -1)) === true : essence === wanted;
  };
}

export const files: Rule[] = [
  {
    name: "max_file_size",
    title: "Largest file size",
    help: "Each file may have at most so many bytes, kb or mb. One kb is 1,024 bytes.",
    message: "Choose a file no larger than {0}.",
    params: [{ type: "size", label: "size" }],
    examples: [
      {
        args: ["2kb"],
        valid: [{ name: "a.txt", size: 2048, type: "text/plain" }],
        invalid: [{ name: "a.txt", size: 2049, type: "text/plain" }],
      },
    ],
    build([size]): ValueBehaviour {
      const [, amount, unit = "b"] = /^(\d+(?:\.\d+)?) ?([kmg]?b)?$/.exec(size.toLowerCase()) ?? [];
      if (amount === undefined) throw new RuleError("ruleError_size", { params: { value: size } });
      const most = Number(amount) * (UNITS[unit] ?? 1);
      const fits = (file: unknown): boolean => {
        const bytes = (file as FileValue).size;
        return typeof bytes === "number" && bytes <= most;
      };
      return { value: (value) => itemsOf(value).every(fits), params: () => ({ 0: `${amount} ${unit.toUpperCase()}` }) };
    },
  },
  {
    name: "file_type",
    title: "File type",
    help: "Each file must have one of the endings (.pdf) or media types (image/png, image/*).",
    message: "Choose a file of this type: {0}.",
    params: [{ type: "fileType", label: "types", many: true }],
    examples: [
      {
        args: [".pdf", "image/*"],
        valid: [{ name: "Scan.PDF", size: 9, type: "" }],
        invalid: [{ name: "a.txt", size: 9, type: "text/plain" }],
      },
    ],
    build(types): ValueBehaviour {
      const tests = types.map(typeTest);
      const fits = (item: unknown): boolean => {
        // A form that is not multipart sends only the file's name.
        const file = typeof item === "string" ? { name: item } : item;
        return isFile(file) && tests.some((test) => test(file));
      };
      return { value: (value) => itemsOf(value).every(fits), params: () => ({ 0: listOf(types) }) };
    },
  },
];
