import { attribute, queryAll, type Root, rootOf } from "../../dom/access.ts";
import { referencedText } from "../../dom/name.ts";
import { PathFinder } from "../../dom/path.ts";
import { isRendered } from "../../dom/rendered.ts";
import { PhoneFonts } from "../../dom/small-screen/fonts.ts";
import { Values } from "../../dom/values.ts";
import type { Snapshot, Tree } from "../../model/snapshot.ts";
import { Page } from "../page.ts";
import { Contrasts } from "./contrast.ts";
import type { ElementNode } from "./node.ts";

/** What the nodes of one snapshot share. */
export class Reader {
  readonly page = new Page((element) => this.nodes.get(element)?.rendered ?? isRendered(element));
  readonly nodes = new Map<Element, ElementNode>();
  /** The few elements with an attribute that changes what they are, so that the rest need not be asked. */
  readonly marked = new Set<Element>();
  readonly paths = new PathFinder();
  readonly values = new Values();
  readonly contrasts = new Contrasts((element) => this.nodes.get(element)?.parent?.element);
  readonly phoneFonts = new PhoneFonts();
  /** The open modal dialog, which makes all else inert. */
  readonly modal: Element | undefined;
  /** Set once every node is made. */
  snapshot?: Snapshot;
  hasShadowRoots = false;
  readonly #trees = new Map<Root, Tree>();
  readonly #texts = new Map<Element, string>();

  constructor(modal: Element | undefined) {
    this.modal = modal;
  }

  enter(root: Root): void {
    this.hasShadowRoots ||= root !== document;
    for (const element of queryAll(
      root,
      "[role],[aria-hidden],[inert],[contenteditable],[aria-label],[aria-labelledby],[aria-labeledby],[onpaste],[class*=error i],[class*=invalid i],[class*=danger],[class*=validation-summary],[style*=color]",
    ))
      this.marked.add(element);
  }

  /** Call it only once every node is made. */
  treeOf(member: Element): Tree {
    const root = this.hasShadowRoots ? rootOf(member) : document;
    const known = this.#trees.get(root);
    if (known) return known;
    const tree = new Map<string, ElementNode[]>();
    for (const element of queryAll(root, "[id]")) {
      const id = attribute(element, "id");
      const node = this.nodes.get(element);
      if (id && node && !tree.get(id)?.push(node)) tree.set(id, [node]);
    }
    this.#trees.set(root, tree);
    return tree;
  }

  /** Thousands of fields may refer to one heading. */
  readonly textOf = (element: Element): string => {
    const text = this.#texts.get(element) ?? referencedText(element);
    this.#texts.set(element, text);
    return text;
  };
}
