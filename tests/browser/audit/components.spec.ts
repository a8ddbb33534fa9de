// Small models of the markup that component libraries make. Each must raise nothing, and list each control once.
import { expect, test } from "../../support/fixtures.ts";

const STYLE =
  "<style>input, select, button { font-size: 16px; margin: 8px } form > * { display: block; margin: 30px }</style>";
const shadow = (html) => `<template shadowrootmode="open">${html}</template>`;

const MODELS = {
  "a label that wraps hidden text, the input and a clear button, as in Ionic": {
    html: `<label for="i"><div aria-hidden="true"><div id="t">Berth</div></div>
      <input id="i" name="berth" aria-labelledby="t"><button type="button" aria-label="Reset"></button></label>`,
    fields: ["text Berth"],
  },
  "a checkbox host that points into its own shadow root, as in Ionic": {
    html: `<my-checkbox role="checkbox" tabindex="0" aria-checked="false" aria-labelledby="words">
      ${shadow('<label for="box"><input type="checkbox" id="box" hidden><div id="words"><slot></slot></div></label>')}Towels</my-checkbox>`,
    fields: ["checkbox Towels"],
  },
  "a drop-down that is only a button, as in Ionic": {
    html: `<my-select name="deck">${shadow(`<label><div part="label" aria-hidden="true">Deck</div><div aria-hidden="true">secret</div>
      <button aria-haspopup="dialog" aria-label="Deck, secret"></button></label>`)}</my-select>`,
    fields: ["combobox Deck"],
  },
  "radios whose role is set by script, as in Material Web": {
    html: `<style>my-radio { display: inline-block; position: relative; width: 20px; height: 20px }</style>
      <script>customElements.define("my-radio", class extends HTMLElement {
        static formAssociated = true;
        constructor() {
          super();
          this.attachInternals().role = "radio";
          this.attachShadow({ mode: "open" }).innerHTML = '<div style="position: absolute; inset: -14px"></div>';
        }
      })</script>
      <div role="radiogroup" aria-label="Side"><my-radio id="p" name="side"></my-radio><my-radio name="side" aria-label="Starboard"></my-radio><label for="p">Port</label></div>`,
    fields: ["radio Port", "radio Starboard"],
  },
  "an error that is described by a hidden copy, as in Material Web": {
    html: `<my-field>${shadow(`<div class="field error"><div><input style="font: inherit" aria-label="Cabin" aria-invalid="true" aria-describedby="d"></div>
      <div aria-hidden="true">No such cabin</div></div><div id="d" hidden>No such cabin</div>`)}</my-field>`,
    fields: ["text Cabin"],
  },
  "a calendar inside the form, as in flatpickr": {
    html: `<label>Departure <input name="departure" readonly></label>
      <div><input type="number" aria-label="Minute" tabindex="-1" min="0" max="59" maxlength="2"></div>`,
    fields: ["text Departure", "number Minute"],
  },
};

async function auditForm(extension, site, html) {
  const body = `${STYLE}<form action="/book" method="post">${html}<button>Book</button></form>`;
  return extension.audit(await extension.open(site.page(body)));
}

for (const [name, { html, fields }] of Object.entries(MODELS)) {
  test(name, async ({ extension, site }) => {
    const page = await auditForm(extension, site, html);
    expect(page.findings.map(({ check, element }) => `${check} ${element}`)).toEqual([]);
    expect(page.forms[0].fields.map(({ type, accessibleName }) => `${type} ${accessibleName}`)).toEqual(fields);
    expect(JSON.stringify(page)).not.toContain("secret");
  });
}

test("a label that points to a wrapper is one finding, as in antd", async ({ extension, site }) => {
  const { findings } = await auditForm(
    extension,
    site,
    `<div><div><label for="meal">Meal</label></div><div><div><div id="meal">
      <label><span><input type="radio" name="meal"></span>Early</label><label><span><input type="radio" name="meal"></span>Late</label>
    </div></div></div></div>`,
  );
  expect(findings.map(({ check }) => check)).toEqual(["label-for-not-labelable"]);
});
