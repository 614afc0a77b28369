import { originOf } from "../code/scopes.ts";
import type { Node } from "../code/tree.ts";
import type { Finding, Rule, Scene } from "../rule.ts";

async function isGenerator({ facts }: Scene, node: Node): Promise<boolean> {
  return (
    node.type === "CallExpression" &&
    ((await (await facts.typeOf(node))?.text())?.startsWith("Generator<") ?? false)
  );
}

async function notDelegated(scene: Scene, node: Node): Promise<Finding | undefined> {
  const { tree } = scene;
  const origin = originOf(tree, node);
  const call = origin.type === "YieldExpression" && !origin.delegate ? origin.argument : origin;
  const parent = tree.parent(call ?? undefined);
  if (!call || (parent?.type === "YieldExpression" && parent.delegate) || !(await isGenerator(scene, call)))
    return undefined;
  const explanation = `${tree.quote(call)} gives a generator, which has not run yet. Write \`yield* ${tree.short(call)}\`, with the star, to run it and get its value.`;
  return { explanation, at: call };
}

export const missingYield: Rule = (spot) =>
  spot.tree.functionAround(spot.node)?.generator ? notDelegated(spot, spot.node) : undefined;
