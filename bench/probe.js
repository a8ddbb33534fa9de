// How long the probe takes on a form of 20 fields. The goal is under 15 seconds.
import { startExtension, startSite } from "./lib/extension.js";

const GOAL_SECONDS = 15;
const ANY = /\S/;
const FIELDS = [
  ["First name", "given-name", ANY],
  ["Last name", "family-name", ANY],
  ["Email", "email", /^[^@\s]+@[^@\s]+\.\w+$/],
  ["Phone", "tel", /^[+\d ]{7,}$/],
  ["Company", "organization", ANY],
  ["Street", "address-line1", ANY],
  ["City", "address-level2", ANY],
  ["Postcode", "postal-code", /^\d{5}$/],
  ["Website", "url", /^https?:\S+$/],
  ["Amount", "transaction-amount", /^[\d.]+$/],
];
const STYLES = {
  "on blur": "input.onblur = check;",
  "on submit only": "",
  "debounced by 200 ms": "let timer; input.oninput = () => { clearTimeout(timer); timer = setTimeout(check, 200); };",
  "not at all": "continue;",
};

function page(style) {
  const fields = ["billing", "shipping"].flatMap((section) =>
    FIELDS.map(([label, token, regex]) => {
      const id = `${section}-${token}`;
      return `<label>${label} <input name="${id}" autocomplete="${section} ${token}" required
        data-test="${regex.source}" aria-describedby="${id}"></label><p id="${id}"></p>`;
    }),
  );
  return `<form method="post" action="/save" novalidate>${fields.join("")}<button>Save</button></form><script>
    const checks = [];
    for (const input of document.querySelectorAll("input")) {
      const check = () => {
        const passes = new RegExp(input.dataset.test).test(input.value);
        input.ariaInvalid = String(!passes);
        document.getElementById(input.name).textContent = passes ? "" : "Check this entry";
        return passes;
      };
      ${style}
      checks.push(check);
    }
    document.forms[0].onsubmit = () => checks.map((check) => check()).every(Boolean);</script>`;
}

const site = await startSite();
const extension = await startExtension();
const rows = {};
try {
  for (const [name, style] of Object.entries(STYLES)) {
    const tab = await extension.open(site.page(page(style)));
    const tabId = await extension.tabIdOf(tab);
    const start = performance.now();
    const { grid, findings } = await extension.send("probeTab", { tabId });
    const seconds = Number(((performance.now() - start) / 1000).toFixed(1));
    const trials = grid.fields.flatMap((field) => field.trials);
    const unknown = trials.filter(({ observed }) => observed === "unknown").length;
    rows[name] = {
      seconds,
      values: trials.length,
      unknown,
      findings: findings.length,
      "meets goal": seconds < GOAL_SECONDS,
    };
    await tab.close();
  }
} finally {
  await extension.close();
  site.close();
}
console.log("The probe on 20 fields, by how the page checks them");
console.table(rows);
