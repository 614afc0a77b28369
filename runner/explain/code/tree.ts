import { type ESTree, parseSync } from "rolldown/utils";
import { crashesParser } from "../../check/files/parser-probe.ts";
import { positionAt, type Span } from "../../check/files/syntax.ts";

export type Node = ESTree.Node;
export type NodeOf<T extends Node["type"]> = Node & { readonly type: T };
export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;

const LONGEST_QUOTE = 34;

export const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export function isFunction(node: Node | undefined): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node?.type ?? "");
}

export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === "Identifier" ? node.name : undefined;
}

/** `trim` for `text.trim` and for `text.trim()`. */
export function memberName(node: Node | undefined): string | undefined {
  const member = node?.type === "CallExpression" ? node.callee : node;
  return member?.type === "MemberExpression" && !member.computed ? nameOf(member.property) : undefined;
}

export function stringIn(node: Node | null | undefined): string | undefined {
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** A file's syntax tree, with the ways up and across it. It is empty if the file cannot be parsed. */
export class Tree {
  readonly text: string;
  readonly body: readonly Node[] = [];
  readonly comments: readonly Span[] = [];
  /** Parents come before their children. */
  readonly nodes: Node[] = [];
  readonly #parents = new Map<Node, Node | undefined>();

  constructor(path: string, text: string) {
    this.text = text;
    if (crashesParser(path, text)) return;
    const { program, comments } = parseSync(path, text, { sourceType: "module", preserveParens: false });
    this.body = program.body;
    this.comments = comments;
    const waiting: [object, Node | undefined][] = [[program.body, undefined]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [value, parent] = next;
      const node = "type" in value ? (value as Node) : undefined;
      if (node) this.nodes.push(node);
      if (node) this.#parents.set(node, parent);
      for (const child of Object.values(value).reverse()) {
        if (typeof child === "object" && child !== null) waiting.push([child, node ?? parent]);
      }
    }
  }

  parent(node: Node | undefined): Node | undefined {
    return node && this.#parents.get(node);
  }

  /** The node itself, and then each that holds it. */
  upFrom(node: Node | undefined): Node[] {
    const chain: Node[] = [];
    for (let each = node; each; each = this.parent(each)) chain.push(each);
    return chain;
  }

  around<T extends Node["type"]>(node: Node | undefined, type: T): NodeOf<T> | undefined {
    return this.upFrom(node).find((each): each is NodeOf<T> => each.type === type);
  }

  functionAround(node: Node | undefined): FunctionNode | undefined {
    return this.upFrom(this.parent(node)).find(isFunction);
  }

  statementAround(node: Node | undefined): Node | undefined {
    return this.upFrom(node).find(({ type }) => /(Statement|Declaration)$/.test(type));
  }

  /** The innermost node that holds the span. */
  at(span: Span): Node | undefined {
    return this.nodes.findLast((node) => holds(node, span));
  }

  all<T extends Node["type"]>(type: T, within?: Span): NodeOf<T>[] {
    return this.nodes.filter(
      (node): node is NodeOf<T> => node.type === type && (!within || holds(within, node)),
    );
  }

  /** Those in a function's own body, and not in a function inside it. */
  own<T extends Node["type"]>(type: T, owner: FunctionNode): NodeOf<T>[] {
    return this.all(type, owner).filter((node) => this.functionAround(node) === owner);
  }

  mentions(within: Span, name: string): boolean {
    return this.all("Identifier", within).some((each) => nameOf(each) === name);
  }

  line({ start }: Span): number {
    return positionAt(this.text, start).line;
  }

  /** On one line, without the spaces that wrapping left inside brackets. */
  source({ start, end }: Span): string {
    return this.text
      .slice(start, end)
      .replace(/(?<=\w<)\n\s*|,?\n\s*(?=>)/g, "")
      .replace(/\s+/g, " ")
      .replace(/([([]) |,? ([)\]])(?! ?\w)/g, "$1$2");
  }

  /** The code, with dots for what is too long to quote. */
  short(node: Node): string {
    const source = this.source(node);
    if (source.length <= LONGEST_QUOTE) return source;
    if (node.type === "ObjectExpression") return "{ ... }";
    const callee = node.type === "CallExpression" ? this.short(node.callee) : "...";
    return callee === "..." ? callee : `${callee}(...)`;
  }

  /** What a sentence calls an expression. */
  quote(node: Node): string {
    const short = this.short(node);
    return short === "..." || short.includes("`") ? "this value" : `\`${short}\``;
  }

  /** What a sentence calls a function. */
  title(owner: FunctionNode | undefined): string {
    const parent = this.parent(owner);
    const named =
      parent?.type === "VariableDeclarator" ? parent.id : parent && "key" in parent ? parent.key : undefined;
    const name = nameOf(owner?.id) ?? nameOf(named);
    return name ? `\`${name}\`` : "this function";
  }
}
