import { formOf, lineage, matchesAny } from "../../../dom/fields/controls.ts";
import { FieldFinder } from "../../../dom/fields/finder.ts";
import { deepElements } from "../../../dom/shadow.ts";
import type { FormSpec } from "../../../model/profile.ts";
import type { GuardProfile } from "../../../model/requests/guard.ts";
import { type Binding, bind, type ProfileForm } from "./binding.ts";
import type { BoundField } from "./bound-field.ts";

/** A field, and the form that lists it. */
export interface Listing {
  binding: Binding;
  field: BoundField;
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

function isClaim({ source, combined }: BoundField): boolean {
  return source === "profile" && !combined;
}

/** Finds the profiles' forms in the page. It holds what it saw, so drop it once the page may have changed. */
export class Bindings {
  readonly profiles: GuardProfile[];
  /** Most specific first. */
  readonly forms: ProfileForm[];
  readonly #finders = new Map<Element, FieldFinder>();
  readonly #bound = new Map<FormSpec, Map<Element, Binding | undefined>>();
  readonly #claims = new Map<Binding, Map<Element | undefined, BoundField[]>>();
  readonly #contents = new Map<Element | Document, Element[]>();

  constructor(profiles: GuardProfile[]) {
    this.profiles = profiles;
    this.forms = profiles.flatMap((profile) => profile.forms.map((spec) => ({ profile, spec })));
  }

  #at(form: ProfileForm, container: Element): Binding[] {
    const formless = !form.spec.selector && !(container instanceof HTMLFormElement);
    const finder = (): FieldFinder =>
      formless ? new FieldFinder(container, true) : cached(this.#finders, container, () => new FieldFinder(container));
    const byContainer = cached(this.#bound, form.spec, () => new Map<Element, Binding | undefined>());
    const binding = cached(byContainer, container, () => bind(form, container, finder()));
    return binding ? [binding] : [];
  }

  /** The forms that an element is part of. It looks only at the element's ancestors. */
  around(element: Element): Binding[] {
    const owner = formOf(element);
    const line = [...lineage(element), ...(owner ? lineage(owner) : [])];
    return this.forms.flatMap((form) => {
      const { selector } = form.spec;
      const container = selector ? line.find((at) => matchesAny(at, [selector])) : (owner ?? document.documentElement);
      return container ? this.#at(form, container) : [];
    });
  }

  /** Every place below `scope` where one form is found. */
  within(scope: Element | Document, form: ProfileForm): Binding[] {
    const { selector } = form.spec;
    const elements = cached(this.#contents, scope, () => [...deepElements(scope)]);
    const isContainer = (element: Element): boolean =>
      selector
        ? matchesAny(element, [selector])
        : element instanceof HTMLFormElement || element === document.documentElement;
    return elements.filter(isContainer).flatMap((container) => this.#at(form, container));
  }

  #claimsOf(binding: Binding, control: Element): Listing[] {
    const index = cached(this.#claims, binding, () =>
      Map.groupBy(binding.fields.filter(isClaim), ({ controls }) => controls[0]),
    );
    return index.get(control)?.map((field) => ({ binding, field })) ?? [];
  }

  /** Where several profiles list a control, the one with the most specific site decides. */
  #deciding(listing: Listing): Listing[] {
    const [control] = listing.field.controls;
    if (!control || !isClaim(listing.field) || listing.binding.profile === this.profiles[0]) return [listing];
    const claims = this.around(control).flatMap((binding) => this.#claimsOf(binding, control));
    const winner = claims[0]?.binding.profile ?? listing.binding.profile;
    return winner === listing.binding.profile ? [listing] : claims.filter(({ binding }) => binding.profile === winner);
  }

  /** The fields of these forms, each with the rules that count for it. */
  listings(bindings: Iterable<Binding>): Listing[] {
    const all = [...bindings].flatMap((binding) =>
      binding.fields.flatMap((field) => this.#deciding({ binding, field })),
    );
    return [...new Map(all.map((listing) => [listing.field, listing])).values()];
  }
}
