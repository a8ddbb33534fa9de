import { expect, test } from "../../support/fixtures.ts";

const STYLE = `<style>
  .star::after { content: " *" } .icon::before { content: "\\2605" / "Star" } .drawn::before { content: "" }
  .quiet { position: absolute; width: 1px; height: 1px; overflow: hidden } .block::before { content: "Top"; display: block }
</style>`;

// In each, `%` stands for the attribute that marks the field, and `#` for a number that keeps ids apart.
const CASES = [
  '<label for="a#">City</label><input % id="a#">',
  "<label>Before <input %> after</label>",
  "<label>Before<input %>after</label>",
  '<label for="a#">One</label><input % id="a#"><label for="a#">Two</label>',
  '<label for="a#" class="star">City</label><input % id="a#">',
  '<label for="a#" class="icon">City</label><input % id="a#">',
  '<label for="a#" class="block">City</label><input % id="a#">',
  '<label for="a#" class="drawn"></label><input % id="a#" type="checkbox">',
  '<label for="a#" class="quiet">City</label><input % id="a#">',
  '<label for="a#" hidden>City</label><input % id="a#">',
  '<label for="a#" hidden>City</label><input % id="a#" placeholder="Town" title="Place">',
  '<label for="a#" style="visibility: hidden">City</label><input % id="a#" placeholder="Town">',
  '<div hidden><label for="a#">City</label></div><input % id="a#">',
  '<label for="a#" aria-hidden="true">City</label><input % id="a#">',
  '<div aria-hidden="true"><label for="a#">City</label></div><input % id="a#">',
  '<div inert><label for="a#">City</label></div><input % id="a#">',
  '<label for="a#" style="display: contents">City</label><input % id="a#">',
  '<label for="a#"></label><input % id="a#" placeholder="Town">',
  '<label for="a#"> </label><input % id="a#" title="Place">',
  '<label><input % placeholder="Town"></label>',
  '<label><select % title="Size"></select></label>',
  '<label for="a#">&nbsp;</label><input % id="a#" placeholder="Town">',
  '<label for="a#" title="Tip"></label><input % id="a#">',
  '<label for="a#" aria-label="Spoken">Shown</label><input % id="a#">',
  '<label for="a#" aria-labelledby="b#">Shown</label><i id="b#">Other</i><input % id="a#">',
  '<label for="a#"><b>Ci</b><i>ty</i><div>name</div>here<br>now</label><input % id="a#">',
  '<label for="a#">A<span style="display: inline-block">B</span>C</label><input % id="a#">',
  '<label for="a#">A<span hidden>B</span><span aria-hidden="true">C</span><script>0</script></label><input % id="a#">',
  '<label for="a#">A <span style="visibility: hidden">B <b style="visibility: visible">C</b></span></label><input % id="a#">',
  '<label for="a#"><img alt="Lens" src="data:,"> Find</label><input % id="a#">',
  '<label for="a#"><img title="Lens" src="data:,"></label><input % id="a#">',
  '<label for="a#"><img alt="" title="Lens" src="data:,"></label><input % id="a#">',
  '<label for="a#"><svg><title>Lens</title></svg></label><input % id="a#">',
  '<label for="a#">City <abbr title="required">*</abbr> <i title="Help"></i></label><input % id="a#">',
  '<label for="a#">City <a href="/" title="Help"></a><button>?</button></label><input % id="a#">',
  '<label for="a#">City <span role="alert">Wrong</span><ul><li>Hint</li></ul></label><input % id="a#">',
  '<label for="a#" style="text-transform: uppercase">City</label><input % id="a#">',
  '<label for="a#"><span><template shadowrootmode="closed">In <slot></slot></template>out</span></label><input % id="a#">',
  '<label>Day <input %> <input placeholder="Month"></label>',
  '<input % title="Place" placeholder="Town">',
  '<input % placeholder="Town">',
  '<input % aria-placeholder="Town">',
  '<textarea % placeholder="Notes"></textarea>',
  '<input % type="number" placeholder="Age">',
  '<input % type="date" placeholder="Day">',
  '<input % type="checkbox" placeholder="Gift">',
  '<select % placeholder="Size"></select>',
  '<input % aria-label=" " title="Place">',
  '<label>City <input % aria-label="Town"></label>',
  '<i id="a#">One</i><i id="b#">Two</i><input % aria-labelledby="b# gone a#" aria-label="Town">',
  '<i id="a#"></i><input % aria-labelledby="a#" aria-label="Town">',
  '<label>City <input % aria-labelledby="gone"></label>',
  '<i id="a#" hidden>One<b>Two</b><b hidden>Three</b></i><input % aria-labelledby="a#">',
  '<i id="a#">One <b hidden>Two</b></i><input % aria-labelledby="a#">',
  '<i id="a#" aria-hidden="true">One</i><input % aria-labeledby="a#">',
  '<i id="b#">Files</i><input % id="a#" aria-label="Delete" aria-labelledby="a# b#">',
  '<i id="b#">Files</i><label for="a#">Delete</label><input % id="a#" aria-labelledby="a# b#">',
  "<i>Set</i><input %><script>{ const f = document.currentScript.previousSibling; f.ariaLabelledByElements = [f.previousSibling] }</script>",
  '<div % role="checkbox">Gift <img alt="box" src="data:,"></div>',
  '<div % role="textbox">Draft</div>',
  '<div % role="textbox" contenteditable aria-placeholder="Notes"></div>',
  '<div % role="combobox" title="Size">Small</div>',
  '<label for="a#">Dark</label><button % id="a#" role="switch">On</button>',
  '<label><button % role="checkbox">On</button></label>',
  '<label for="a#"></label><button % id="a#" role="switch">On</button>',
  '<button % role="switch"><i title="Dark"></i></button>',
  '<button % role="switch"><i class="drawn" style="display: inline-block" title="Dark"></i></button>',
  '<button % role="switch"><span title="Dark"><svg></svg></span></button>',
  '<button % role="switch"><svg title="Dark"></svg></button>',
  '<button % role="switch"><i role="img" title="Dark"></i><i aria-label="mode"></i></button>',
  '<button % role="switch"><svg aria-labelledby="a#"><title id="a#">Dark</title></svg></button>',
  '<button % role="switch"><svg><desc>Moon</desc><text>Dark</text></svg></button>',
  '<i id="a#" title="Tip"></i><input % aria-labelledby="a#">',
  '<p id="a#">City <span role="alert">Wrong</span></p><input % aria-labelledby="a#">',
  '<label style="text-transform: capitalize">your e-mail (work) <input %></label>',
  ...["alert", "status", "log", "timer", "group", "img", "dialog", "toolbar", "tooltip", "note", "heading"].map(
    (role) => `<label>City <span role="${role}">More</span><input %></label>`,
  ),
];

test("names agree with Chromium's accessibility tree", async ({ extension, site }) => {
  const rows = CASES.map((html, n) => `<section>${html.replaceAll("#", n).replace("%", `name="n${n}"`)}</section>`);
  const tab = await extension.open(site.page(STYLE + rows.join("")));
  const fields = (await extension.audit(tab)).forms.flatMap((form) => form.fields);
  const session = await tab.context().newCDPSession(tab);
  const { root } = await session.send("DOM.getDocument");

  const differences = [];
  for (const [n, html] of CASES.entries()) {
    const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector: `[name=n${n}]` });
    const { nodes } = await session.send("Accessibility.getPartialAXTree", { nodeId, fetchRelatives: false });
    const browsers = (nodes[0].name?.value ?? "").replace(/\s+/g, " ").trim();
    const ours = fields.find(({ name }) => name === `n${n}`).accessibleName;
    if (ours !== browsers) differences.push(`${html} is "${browsers}", not "${ours}"`);
  }
  expect(differences).toEqual([]);
});
