import isIP from "validator/es/lib/isIP";
import { isEmail, isUrl } from "../values/addresses.ts";
import { readTemplate } from "../values/template.ts";
import { joined, matching, type Rule, satisfying, type TextBehaviour } from "./definition.ts";

const LONGEST_IP = 45;

/** A zone (`%eth0`) means something on one machine only. */
function ip(version?: 4 | 6): Rule["build"] {
  return satisfying((text) => text.length <= LONGEST_IP && !text.includes("%") && isIP(text, version));
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const formats: Rule[] = [
  {
    name: "format",
    title: "Fits a format",
    help: "The whole value fits a template, in which # is a digit, @ a letter from A to Z and * either. A backslash makes the next character plain.",
    message: "Use a format like {example}.",
    params: [{ type: "template", label: "templates", many: true }],
    examples: [
      { args: ["PO-######"], valid: ["PO-004711"], invalid: ["PO-4711", "po-004711"] },
      { args: ["@@-###", "\\#***"], valid: ["de-123", "#a1B"], invalid: ["D1-123"] },
    ],
    build(args): TextBehaviour {
      const templates = args.map(readTemplate);
      const examples = templates.map(({ example }) => example);
      return {
        ...matching(new RegExp(`^(?:${templates.map(({ pattern }) => pattern).join("|")})$`))(),
        params: (words) => ({ example: words.example ?? joined(words, examples, "or") }),
      };
    },
  },
  {
    name: "email",
    title: "Email address",
    help: "One email address with a dotted domain. International addresses pass.",
    message: "Enter an email address like name@example.com.",
    examples: [{ valid: ["o'neil+x@example.org", "info@bücher.example"], invalid: ["a@example", "a..b@example.org"] }],
    build: satisfying(isEmail),
  },
  {
    name: "emails",
    title: "List of email addresses",
    help: "Email addresses with commas between them. Spaces may stand beside the commas.",
    message: "Enter email addresses with commas between them, like ann@example.com, bo@example.com.",
    examples: [{ valid: ["ann@example.com, bo@example.org"], invalid: ["ann@example.com; bo@example.org"] }],
    build: satisfying((text) => text === text.trim() && text.split(",").every((part) => isEmail(part.trim()))),
  },
  {
    name: "url",
    title: "Web address",
    help: "A whole http or https address, without white space.",
    message: "Enter a web address like https://example.com.",
    examples: [{ valid: ["https://example.com/a?b=c"], invalid: ["example.com", "javascript:alert(1)"] }],
    build: satisfying(isUrl),
  },
  {
    name: "ip",
    title: "IP address",
    help: "An IPv4 or IPv6 address.",
    message: "Enter an IP address like 192.0.2.1 or 2001:db8::1.",
    examples: [{ valid: ["192.0.2.1", "::1"], invalid: ["192.0.2"] }],
    build: ip(),
  },
  {
    name: "ipv4",
    title: "IPv4 address",
    help: "Four numbers from 0 to 255 with dots between them, without leading zeros.",
    message: "Enter an IPv4 address like 192.0.2.1.",
    examples: [{ valid: ["192.0.2.1"], invalid: ["192.0.2.256", "192.0.2.01"] }],
    build: ip(4),
  },
  {
    name: "ipv6",
    title: "IPv6 address",
    help: "An IPv6 address, in full or shortened.",
    message: "Enter an IPv6 address like 2001:db8::1.",
    examples: [{ valid: ["2001:DB8::1"], invalid: ["2001::db8::1"] }],
    build: ip(6),
  },
  {
    name: "uuid",
    title: "UUID",
    help: "A UUID of any version, with its hyphens.",
    message: "Enter a UUID like 123e4567-e89b-42d3-a456-426614174000.",
    examples: [{ valid: ["123e4567-e89b-42d3-a456-426614174000"], invalid: ["123e4567"] }],
    build: matching(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i),
  },
  {
    name: "json",
    title: "JSON",
    help: "Text that is valid JSON.",
    message: "Enter valid JSON.",
    examples: [{ valid: ['{"a": 1}', "7"], invalid: ["{a: 1}"] }],
    build: satisfying(isJson),
  },
  {
    name: "hex",
    title: "Hexadecimal",
    help: "Hexadecimal digits in either case, without a prefix.",
    message: "Use only the digits 0 to 9 and the letters A to F.",
    examples: [{ valid: ["00ffAA"], invalid: ["0xff", "#fff"] }],
    build: matching(/^[\da-f]+$/i),
  },
  {
    name: "base64",
    title: "Base64",
    help: "Standard Base64, with its padding.",
    message: "Enter Base64 text like SGVsbG8=.",
    examples: [{ valid: ["SGVsbG8="], invalid: ["SGVsbG8", "a=bc"] }],
    build: satisfying((text) => text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text)),
  },
];
