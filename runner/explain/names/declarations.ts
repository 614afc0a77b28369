import { declarationOf, declarationsIn, isParameter, scopeOf, visibleAt } from "../code/scopes.ts";
import { memberName, nameOf, stringIn } from "../code/tree.ts";
import type { Rule } from "../rule.ts";
import { importLine } from "./library.ts";

const declaredTwice: Rule = ({ code, node, tree }) => {
  if (code === 1117) return `This object has the field \`${tree.source(node)}\` twice. Keep only one.`;
  if (![2300, 2323, 2393, 2395, 2440, 2451, 2865, 2492].includes(code)) return undefined;
  const name = nameOf(node);
  const all = declarationsIn(tree).filter((each) => each.name === name);
  const own = all.find(({ id }) => id.start === node.start);
  const home = (each: (typeof all)[number]) => {
    const scope = scopeOf(tree, each);
    return isParameter(each) && scope && "body" in scope ? scope.body : scope;
  };
  const [first, second] = all.filter((each) => own && home(each) === home(own));
  if (!first || !second) return name && `\`${name}\` is declared twice here. Keep only one.`;
  const line = tree.line(first.id);
  const say = (explanation: string) => ({ explanation, at: second.id, isCause: true });
  const isImport = ({ owner }: typeof first): boolean => owner.type.startsWith("Import");
  if (isImport(first) && isImport(second))
    return say(`\`${name}\` is imported twice: it is already on line ${line}. Keep only one import of it.`);
  if (isImport(first))
    return say(
      `\`${name}\` is imported on line ${line}, and declared again here. Rename this one, or delete one of the two.`,
    );
  if (second.owner.type !== "VariableDeclarator")
    return say(
      `\`${name}\` is declared twice: here, and on line ${line}. Delete the one that you do not want.`,
    );
  return say(
    `\`${name}\` is already ${isParameter(first) ? "a parameter" : "declared"} on line ${line}, and a block cannot declare a name twice. Give this one a new name.`,
  );
};

const usedTooSoon: Rule = ({ code, node, tree }) => {
  if (![2448, 2449, 2454, 7022].includes(code)) return undefined;
  const declared = declarationOf(tree, node);
  if (!declared) return undefined;
  const { name, owner, id } = declared;
  const hidden = visibleAt(tree, node)
    .filter((each) => each.name === name)
    .at(-2);
  if (
    owner.type === "VariableDeclarator" &&
    owner.init &&
    tree.mentions(owner.init, name) &&
    owner.start <= node.start
  ) {
    return hidden
      ? `This new \`${name}\` hides the \`${name}\` from line ${tree.line(hidden.id)}, so it uses itself before it has a value. Give the new one another name.`
      : `\`${name}\` is used in its own declaration, before it has a value. Use another name on one side.`;
  }
  if (code === 7022)
    return `The compiler cannot work out the type of \`${name}\`, because it depends on itself. Write its type: \`${name}: ...\`.`;
  if (id.start > node.start) {
    return `\`${name}\` is used here, but it is declared only later, on line ${tree.line(id)}. ${hidden ? "That hides the outer one: give it another name." : "Move that declaration above this line."}`;
  }
  const inner = declarationsIn(tree).find(
    (each) => each.name === name && each.id.start > id.start && each.id.start < node.start,
  );
  if (inner)
    return {
      explanation: `This declares a second \`${name}\`, so the one on line ${tree.line(id)} never gets a value. Delete the \`const\` or \`let\` here.`,
      at: inner.id,
    };
  return `\`${name}\` may have no value yet: some path from line ${tree.line(id)} does not set it. Give it a first value, or set it or return on every path.`;
};

const constantChanged: Rule = ({ code, node, tree }) => {
  if (code === 1155)
    return `A \`const\` needs its value at once. Write \`let ${nameOf(node)}\` if it gets one later.`;
  const declared = code === 2588 ? declarationOf(tree, node) : undefined;
  const test = tree.around(node, "IfStatement")?.test;
  if (!declared || (test && test.end >= node.end)) return undefined;
  return `\`${declared.name}\` is a \`const\` (line ${tree.line(declared.id)}), so it cannot get a new value. Declare it with \`let\`.`;
};

const typeAsValue: Rule = ({ code, node, tree, library }) => {
  const name = nameOf(node);
  if (!name || ![2693, 2690, 2689, 2585].includes(code)) return undefined;
  const parent = tree.parent(node);
  const start = `\`${name}\` is only a type, and types do not exist when the code runs.`;
  if (parent?.type === "BinaryExpression" && (parent.operator !== "instanceof" || /^[a-z]/.test(name))) {
    return /^[a-z]/.test(name)
      ? `${start} Compare \`typeof\` with a string: \`typeof value === "${name}"\`.`
      : `${start} Compare a field, such as \`.kind\`, with a string.`;
  }
  if (parent?.type === "BinaryExpression")
    return `${start} \`instanceof\` needs a class. Check a field instead, such as \`.kind\` or \`.ok\`.`;
  if (/^(string|number|boolean|bigint)$/.test(name)) {
    if (parent?.type === "Property") return `${start} In an object, write the value, not its type.`;
    return `${start} The function has a capital letter: \`${name === "bigint" ? "BigInt" : name.charAt(0).toUpperCase() + name.slice(1)}\`.`;
  }
  const alias = tree.all("TSTypeAliasDeclaration").find(({ id }) => id.name === name)?.typeAnnotation;
  if (alias?.type === "TSIntersectionType" && parent && "arguments" in parent && parent.arguments[0]) {
    return `${start} It cannot be called. After your checks, write \`${tree.short(parent.arguments[0])} as ${name}\`.`;
  }
  const member = memberName(parent);
  const offer = library.find(member?.toLowerCase() ?? "");
  if (offer && !offer.isType)
    return `${start} Call \`${offer.name}(...)\` by itself, after ${importLine(offer)}`;
  const literal = tree.nodes.find((each) => member && stringIn(each) === member);
  const key = tree.around(literal, "TSPropertySignature")?.key;
  if (literal)
    return `${start} It is not an enum: write the value itself, \`${key ? `{ ${nameOf(key)}: "${member}" }` : `"${member}"`}\`.`;
  if (parent?.type === "ClassDeclaration")
    return `${start} A class can extend only a class, such as \`Error\`.`;
  return `${start} Write a plain value of that type, such as an object \`{ ... }\`, with no \`new\` and no call.`;
};

const valueAsType: Rule = ({ code, node, tree, problem }) => {
  const name = nameOf(node) ?? nameOf(tree.all("Identifier", node)[0]);
  if (code === 2749)
    return `\`${name}\` is a value, and a type is needed here. Write the name of a type, or \`typeof ${name}\` for the type of this value.`;
  if (code === 2702 || code === 2713)
    return `A dot cannot reach into the type \`${name}\`. Write \`${name}["field"]\` for a field's type.`;
  if (code === 2315)
    return `\`${name}\` takes no types in \`<...>\`. Delete them, or give it a type parameter where it is declared.`;
  const needed = [2314, 2707].includes(code)
    ? /requires (?:between )?(\d+)/.exec(problem.message)?.[1]
    : undefined;
  if (!needed) return undefined;
  const form = `${name}<${["T", "E", "U"].slice(0, Number(needed)).join(", ")}>`;
  const meaning = form === "Result<T, E>" ? ": first the type of a success, then the type of an error" : "";
  return {
    explanation: `\`${name}\` needs all of its types in angle brackets, as in \`${form}\`${meaning}.`,
    isCause: true,
  };
};

const untypedParameter: Rule = ({ code, node, tree }) => {
  const name = nameOf(node) ?? nameOf(tree.all("Identifier", node)[0]);
  if (code === 7034 || code === 7005)
    return `The compiler cannot tell what \`${name}\` will hold. Write its type where it is declared, as in \`${name}: string[]\`.`;
  if (code === 7031)
    return `The compiler cannot tell what \`${name}\` is. Write a type after the closing bracket of the pattern: \`{ ${name} }: SomeType\`.`;
  // A callback's parameters get their types from the call, so something else has gone wrong there.
  if (![7006, 7019].includes(code) || tree.parent(tree.functionAround(node))?.type === "CallExpression")
    return undefined;
  return {
    explanation: `The parameter \`${name}\` has no type. Write one after a colon, as in \`${name}: string\` or \`${name}: number\`.`,
    isCause: true,
  };
};

export const DECLARATIONS: readonly Rule[] = [
  declaredTwice,
  usedTooSoon,
  constantChanged,
  typeAsValue,
  valueAsType,
  untypedParameter,
];
