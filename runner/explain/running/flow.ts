import { declarationOf, isChanged, visibleAt } from "../code/scopes.ts";
import { isFunction, memberName, type Node, nameOf } from "../code/tree.ts";
import { ARROW_OBJECT } from "../syntax/grammar.ts";
import type { Suspect } from "./suspect.ts";

const EXITS = /^(Return|Throw|Break|Continue)Statement$/;

function exits(node: Node | null | undefined): boolean {
  if (node?.type === "BlockStatement") return exits(node.body.at(-1));
  if (node?.type === "IfStatement") return exits(node.consequent) && exits(node.alternate);
  return EXITS.test(node?.type ?? "") || /^(Switch|Try)Statement$/.test(node?.type ?? "");
}

const arrowObject: Suspect = (node, { tree }) => {
  if (node.type !== "ArrowFunctionExpression" || node.body.type !== "BlockStatement") return undefined;
  const [only] = node.body.body;
  const isObject =
    only?.type === "LabeledStatement"
      ? only.body.type === "ExpressionStatement"
      : /^\{ \w+(, \w+)* \}$/.test(tree.source(node.body));
  return isObject
    ? { explanation: ARROW_OBJECT, at: node.body, reach: tree.statementAround(node) }
    : undefined;
};

const returnThenNewline: Suspect = (node, { tree }) => {
  if (node.type !== "ReturnStatement" || node.argument || tree.source(node).endsWith(";")) return undefined;
  const next = tree.nodes.find(({ start }) => start >= node.end);
  const isValue = next?.type === "ExpressionStatement" || next?.type === "BlockStatement";
  return isValue && /^\s*$/.test(tree.text.slice(node.end, next.start))
    ? {
        explanation:
          "A line break after `return` ends the statement, so this returns nothing. Start the value on the same line as `return`.",
        reach: tree.functionAround(node),
      }
    : undefined;
};

const discarded: Suspect = (node, { tree }) => {
  if (node.type !== "ExpressionStatement") return undefined;
  const { expression } = node;
  const owner = tree.functionAround(node);
  const returnsResult = owner?.returnType && tree.source(owner.returnType).includes("Result");
  const isMade = expression.type === "CallExpression" && /^(ok|err)$/.test(nameOf(expression.callee) ?? "");
  const from =
    expression.type === "CallExpression"
      ? tree.around(declarationOf(tree, expression.callee)?.id, "ImportDeclaration")?.source.value
      : undefined;
  if (isMade && (returnsResult || from?.includes("result")) && !from?.includes("assert")) {
    return {
      explanation: `The \`${nameOf(expression.callee)}(...)\` on line ${tree.line(node)} is made and then thrown away. Put \`return\` in front of it.`,
      reach: owner?.returnType,
    };
  }
  if (expression.type === "NewExpression" && tree.source(expression.callee).endsWith("Error")) {
    return {
      explanation:
        "This error is made, but nothing is done with it. Put `throw` in front of it, or return it as a failure.",
      reach: owner?.returnType,
    };
  }
  if (expression.type === "BinaryExpression" && /^===?$/.test(expression.operator))
    return {
      explanation: `\`${expression.operator}\` only compares, so this line changes nothing. To give a value, write one \`=\`.`,
    };
  if (
    expression.type === "BinaryExpression" &&
    /^[-+*/]$/.test(expression.operator) &&
    tree.parent(tree.parent(node)) !== owner
  ) {
    return {
      explanation: `${tree.quote(expression)} is worked out and then thrown away. To change ${tree.quote(expression.left)}, write \`${expression.operator}=\`.`,
    };
  }
  if (expression.type === "MemberExpression")
    return {
      explanation: `This line only names ${tree.quote(expression)}, and does nothing with it. To call it, add brackets: \`${tree.short(expression)}()\`.`,
    };
  const method = expression.type === "CallExpression" ? memberName(expression) : undefined;
  return /^(trim\w*|to(Lower|Upper)Case|slice|concat|replace(All)?|toSorted|pad(Start|End)|filter)$/.test(
    method ?? "",
  )
    ? {
        explanation: `\`.${method}()\` changes nothing: it gives a new value, which is thrown away here. Keep it: \`const name = ${tree.short(expression)}\`.`,
      }
    : undefined;
};

const inForEach: Suspect = (node, { tree }) => {
  const callback =
    node.type === "CallExpression" && memberName(node) === "forEach" ? node.arguments[0] : undefined;
  if (!isFunction(callback)) return undefined;
  const loop = "Use `for (const item of items) { ... }`.";
  if (callback.async)
    return {
      explanation: `\`forEach\` does not wait for an \`async\` function, so the code after it runs too soon. ${loop}`,
    };
  const at = tree.own("ReturnStatement", callback).find(({ argument }) => argument);
  const owner = tree.functionAround(node);
  return (
    at && {
      explanation: `This \`return\` leaves only the \`forEach\` callback, not ${tree.title(owner)}, so its value is lost. ${loop}`,
      at,
      reach: owner?.returnType,
    }
  );
};

const missingBreak: Suspect = (node, { tree }) => {
  if (node.type !== "SwitchCase") return undefined;
  const last = node.consequent.at(-1);
  const cases = tree.around(node, "SwitchStatement")?.cases ?? [];
  if (
    !last ||
    exits(last) ||
    cases.at(-1) === node ||
    /assertNever|falls? ?through/i.test(tree.text.slice(last.start, cases[cases.indexOf(node) + 1]?.start))
  )
    return undefined;
  return {
    explanation:
      "This case has no `break` or `return`, so it runs on into the next case. End it with one of them.",
    at: last,
  };
};

const earlyExit: Suspect = (node, { tree }) => {
  if (node.type !== "ReturnStatement") return undefined;
  const block = tree.parent(node);
  const above = tree.parent(block);
  if (above?.type === "TryStatement" && above.finalizer === block)
    return {
      explanation:
        "A `return` in `finally` replaces whatever the `try` returned or threw. Move it out of the `finally`.",
    };
  const isLoop = /^(For(Of|In)?|While)Statement$/.test(above?.type ?? "") && block?.type === "BlockStatement";
  return isLoop && tree.all("ContinueStatement", block).length === 0
    ? {
        explanation:
          "This `return` is inside the loop, so the loop always stops in its first round. Move it below the loop's closing `}`.",
      }
    : undefined;
};

const missingBraces: Suspect = (node, { tree }) => {
  const body =
    node.type === "IfStatement"
      ? node.alternate
        ? undefined
        : node.consequent
      : /^(For\w*|While)Statement$/.test(node.type) && "body" in node
        ? (node.body as Node)
        : undefined;
  if (!body || body.type === "BlockStatement") return undefined;
  if (body.type === "EmptyStatement")
    return {
      explanation: "This `;` ends the statement, so the block after it is not part of it. Delete the `;`.",
      at: body,
    };
  const next = tree.nodes.find(({ start }) => start >= node.end);
  const column = ({ start }: Node): number => start - tree.text.lastIndexOf("\n", start);
  return next &&
    tree.parent(next) === tree.parent(node) &&
    tree.line(body) > tree.line(node) &&
    column(next) === column(body) &&
    column(next) > column(node)
    ? {
        explanation: `Indentation does not make a block, so this line is not part of the statement on line ${tree.line(node)}. Put \`{ }\` around the lines that belong to it.`,
        at: next,
        reach: tree.functionAround(node),
      }
    : undefined;
};

const shadowing: Suspect = (node, { tree }) => {
  if (node.type !== "VariableDeclarator") return undefined;
  const name = nameOf(node.id) ?? "";
  const [outer, inner] = visibleAt(tree, node)
    .filter((each) => each.name === name)
    .slice(-2);
  const declaration = tree.parent(outer?.owner);
  const home = tree.functionAround(node);
  if (!outer || !inner || !home || declaration?.type !== "VariableDeclaration" || declaration.kind !== "let")
    return undefined;
  return tree.functionAround(outer.id) === home && !isChanged(tree, name, home)
    ? {
        explanation: `This declares a second \`${name}\`, so the one on line ${tree.line(outer.id)} never changes. Delete the \`const\` or \`let\` here.`,
      }
    : undefined;
};

const emptyCatch: Suspect = (node) =>
  node.type === "CatchClause" && node.body.body.length === 0 && node.body.end - node.body.start < 12
    ? {
        explanation:
          "This `catch` is empty, so an error is lost without a word. Return a failure from it, or throw again.",
      }
    : undefined;

export const FLOW: readonly Suspect[] = [
  arrowObject,
  returnThenNewline,
  discarded,
  inForEach,
  missingBreak,
  earlyExit,
  missingBraces,
  shadowing,
  emptyCatch,
];
