import { type ESTree, parseSync } from "rolldown/utils";
import type { Hatch } from "../../course/schema.ts";
import { mentionsIn } from "./mentions.ts";
import { crashesParser } from "./parser-probe.ts";

/** Offsets into the text that was parsed. */
export type Span = { readonly start: number; readonly end: number };

/** What the runner needs to know of a file's syntax. */
export type Syntax = {
  readonly error: (Span & { readonly message: string }) | undefined;
  readonly isEmpty: boolean;
  readonly hasTests: boolean;
  readonly hasDecorators: boolean;
  readonly comments: readonly Span[];
  readonly imports: readonly (Span & { readonly specifier: string })[];
  readonly hatches: readonly (Span & { readonly hatch: Hatch })[];
  readonly mentions: ReadonlySet<string>;
};

/** Every node below `root`, in no set order. A loop, so that deep nesting cannot overflow our own stack. */
export function* nodesOf(root: ESTree.Node): Generator<ESTree.Node> {
  const waiting: object[] = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ("type" in next) yield next as ESTree.Node;
    for (const child of Object.values(next)) {
      if (typeof child === "object" && child !== null) waiting.push(child);
    }
  }
}

function importedBy(node: ESTree.Node): string | undefined {
  const source = "source" in node ? node.source : undefined;
  if (source?.type === "Literal" && typeof source.value === "string") return source.value;
  if (source?.type === "TemplateLiteral" && source.quasis.length === 1) return source.quasis[0]?.value.raw;
  return node.type === "TSExternalModuleReference" ? node.expression.value : undefined;
}

const TEST_LINE = /^\s*x?(test|it|describe)(\.\w+)*\s*[(`]/m;

/** Such as `it("adds", …)` and `test.each([…])("adds", …)`. */
export function isTestCall(node: ESTree.Node): boolean {
  if (node.type !== "CallExpression" || node.arguments.length < 2) return false;
  let start: ESTree.Node = node.callee;
  while (start.type === "CallExpression" || start.type === "MemberExpression")
    start = start.type === "CallExpression" ? start.callee : start.object;
  return start.type === "Identifier" && /^x?(test|it|describe)$/.test(start.name);
}

function hatchIn(node: ESTree.Node): (Span & { hatch: Hatch }) | undefined {
  const { start, end } = node;
  if (node.type === "TSAnyKeyword") return { hatch: "any", start, end };
  if (node.type === "TSNonNullExpression") return { hatch: "!", start: end - 1, end };
  if ("definite" in node && node.definite) return { hatch: "!", start, end };
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return undefined;
  const type = node.typeAnnotation;
  const isConst =
    type.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const";
  return isConst ? undefined : { hatch: "as", start: type.start, end: type.end };
}

// Like the compiler, this takes a directive only at the start of a comment's line, not one named in prose.
const DIRECTIVE = /^[\s/*]*?(@ts-(?:ignore|nocheck|expect-error))/gim;

function directivesIn(text: string, comment: Span): (Span & { hatch: Hatch })[] {
  return [...text.slice(comment.start, comment.end).matchAll(DIRECTIVE)].map(
    ({ 0: all, 1: name = "", index }) => {
      const end = comment.start + index + all.length;
      return { hatch: name.toLowerCase() as Hatch, start: end - name.length, end };
    },
  );
}

export function readSyntax(path: string, text: string): Syntax {
  if (crashesParser(path, text)) {
    const error = {
      start: 0,
      end: 0,
      message: "The code is nested too deeply to be read. Remove what was pasted in.",
    };
    return {
      error,
      isEmpty: false,
      hasTests: false,
      hasDecorators: false,
      comments: [],
      imports: [],
      hatches: [],
      mentions: new Set(),
    };
  }
  const { program, comments, errors } = parseSync(path, text, { sourceType: "module" });
  const imports: (Span & { specifier: string })[] = [];
  const hatches = comments.flatMap((comment) => directivesIn(text, comment));
  const nodes = [...nodesOf(program)];
  for (const node of nodes) {
    const specifier = importedBy(node);
    if (specifier !== undefined) imports.push({ specifier, start: node.start, end: node.end });
    const hatch = hatchIn(node);
    if (hatch) hatches.push(hatch);
  }
  const [error] = errors;
  const isCode = (node: ESTree.Node): boolean =>
    node.type !== "EmptyStatement" &&
    !(node.type === "ExportNamedDeclaration" && !node.declaration && node.specifiers.length === 0);
  return {
    error: error && { start: 0, end: 0, ...error.labels[0], message: error.message },
    isEmpty: !error && !program.body.some(isCode),
    // A syntax error leaves no tree, and must not make the tests seem to be gone.
    hasTests: error ? TEST_LINE.test(text) : nodes.some(isTestCall),
    hasDecorators: nodes.some(({ type }) => type === "Decorator"),
    comments,
    imports: imports.sort((a, b) => a.start - b.start),
    hatches: hatches.sort((a, b) => a.start - b.start),
    mentions: mentionsIn(nodes),
  };
}

export function positionAt(text: string, offset: number): { line: number; column: number } {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
}
