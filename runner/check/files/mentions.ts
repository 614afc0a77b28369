import type { ESTree } from "rolldown/utils";

/** Stand for what has no name of its own. */
export const IMPORT_META = "import.meta";
export const COMPUTED_IMPORT = "import()";

/**
 * Every name in these nodes, whatever it stands for there. In `a.b` they are "a.b" and "b", so "a" alone means
 * that all of `a` is used. A name that is only imported does not count.
 */
export function mentionsIn(nodes: readonly ESTree.Node[]): Set<string> {
  const mentions = new Set<string>();
  const accountedFor = new Set<ESTree.Node>();
  for (const node of nodes) {
    if (node.type === "MetaProperty" && node.meta.name === "import") mentions.add(IMPORT_META);
    if (node.type === "ImportExpression" && node.source.type !== "Literal") mentions.add(COMPUTED_IMPORT);
    if (node.type === "ImportSpecifier" && node.imported.start === node.local.start)
      accountedFor.add(node.imported).add(node.local);
    if (node.type === "MemberExpression" && !node.computed && node.object.type === "Identifier") {
      mentions.add(`${node.object.name}.${node.property.name}`);
      accountedFor.add(node.object);
    }
  }
  for (const node of nodes)
    if (node.type === "Identifier" && !accountedFor.has(node)) mentions.add(node.name);
  return mentions;
}
