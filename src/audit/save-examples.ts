import type { ExampleDetails } from "./check.ts";

const FORM = `<form novalidate onsubmit="return false">
  <p><label>Town <input name="town"></label></p>
  <p><label for="seat">Seat</label> <input id="seat" name="seat" aria-describedby="why"> <b id="why" class="error"></b></p>
  <button>Save</button>
</form>`;

/** An example in which Save runs this script. */
// @__NO_SIDE_EFFECTS__
export function onSave(script: string, details: Partial<ExampleDetails> = {}): ExampleDetails {
  return { html: `${FORM}\n<script>\n  onsubmit = (event) => { ${script} };\n</script>`, steps: ["Save"], ...details };
}
