import type { List, Profile } from "../../../model/profile.ts";

const MOST_LINES = 500;

function listText(list: List): string {
  const perLine = Math.ceil(list.length / MOST_LINES);
  const lines = Array.from({ length: Math.ceil(list.length / perLine) || 0 }, (_, line) =>
    JSON.stringify(list.slice(line * perLine, (line + 1) * perLine)).slice(1, -1),
  );
  return `[${lines.map((line) => `\n      ${line}`).join(",")}\n    ]`;
}

/** Indented JSON. A long list has several entries on each line, since a text area of 100,000 lines takes seconds to draw. */
export function profileText(profile: Profile): string {
  const lists = Object.entries(profile.lists ?? {}).map(
    ([name, list]) => `\n    ${JSON.stringify(name)}: ${listText(list)}`,
  );
  const text = JSON.stringify(lists.length > 0 ? { ...profile, lists: 0 } : profile, null, 2);
  return text.replace(/^ {2}"lists": 0/m, () => `  "lists": {${lists.join(",")}\n  }`);
}
