import type { FormSpec, Profile } from "../../model/profile.ts";
import { Failure } from "../failure.ts";

interface NamedForm {
  profile: Profile;
  form: FormSpec;
  /** The last one is unique to it. */
  names: string[];
}

/** A form goes by its own name, its profile's, or both as `Profile/Form`. One without a name has its number. */
export function chooseForm(profiles: Profile[], wanted: string | undefined): NamedForm {
  const forms = profiles.flatMap((profile) =>
    profile.forms
      .map((form, index) => {
        const isUnique = form.name && profile.forms.filter(({ name }) => name === form.name).length === 1;
        return {
          profile,
          form,
          names: [form.name ?? "", profile.name, `${profile.name}/${isUnique ? form.name : index + 1}`],
        };
      })
      .filter(({ form }) => Object.keys(form.fields).length > 0),
  );
  if (forms.length === 0) throw new Failure("--profile: no form in the file has fields to check.");
  const isWanted = (name: string): boolean => name.trim().toLowerCase() === wanted?.trim().toLowerCase();
  const byOwnName = forms.filter(({ form }) => isWanted(form.name ?? ""));
  const matching =
    byOwnName.length > 0 ? byOwnName : forms.filter(({ names }) => wanted === undefined || names.some(isWanted));
  const [first, second] = matching;
  if (first && !second) return first;
  const cause =
    wanted === undefined
      ? "The profile file has several forms"
      : `--form "${wanted}" names ${first ? "several forms" : "no form"}`;
  const choices = (first ? matching : forms).slice(0, 20).map(({ names }) => `--form "${names.at(-1)}"`);
  throw new Failure(`${cause}. Choose one:`, choices);
}
