import { originOf } from "../code/scopes.ts";
import { memberName, type Node, nameOf, type Tree } from "../code/tree.ts";
import type { Finding } from "../rule.ts";

/** For a function that is used as if it were its value. Points at where the brackets belong. */
export function needsCall(tree: Tree, value: Node, brackets = "()"): Finding {
  const origin = originOf(tree, value);
  const isCalledElsewhere = tree
    .all("CallExpression")
    .some(({ callee }) => nameOf(callee) === nameOf(value) && nameOf(value));
  const at = origin.type === "MemberExpression" && memberName(origin) && !isCalledElsewhere ? origin : value;
  return {
    explanation: `${tree.quote(at)} is a function, and it is not called here. Add brackets: \`${tree.short(at)}${brackets}\`.`,
    at: at === value ? undefined : at,
  };
}
