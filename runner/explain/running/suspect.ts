import type { Span } from "../../check/files/syntax.ts";
import type { Node, Tree } from "../code/tree.ts";
import type { Scene } from "../rule.ts";

/** `reach`: a type error in this span is probably a result of the mistake. */
export type Suspicion = { readonly explanation: string; readonly at?: Span; readonly reach?: Span | null };

/** Knows one piece of code that compiles, and is almost never what was meant. */
export type Suspect = (node: Node, scene: Scene) => Suspicion | undefined;
export type TypedSuspect = (node: Node, scene: Scene) => Promise<Suspicion | undefined>;

/** Whether the node's value is used as true or false. */
export function isTested(tree: Tree, node: Node): boolean {
  const parent = tree.parent(node);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  if (parent?.type === "LogicalExpression") return parent.operator !== "??" && isTested(tree, parent);
  return parent?.type !== "SwitchCase" && parent !== undefined && "test" in parent && parent.test === node;
}
