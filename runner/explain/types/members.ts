import { originOf } from "../code/scopes.ts";
import { nameOf, stringIn } from "../code/tree.ts";
import { foreignMember } from "../names/foreign-names.ts";
import { firstAnswer, type Rule } from "../rule.ts";
import { aType, closest, list, lookUp, tick } from "../words.ts";
import { mayBeAnything } from "./absent.ts";
import { needsAwait } from "./promises.ts";
import { onResult } from "./result-members.ts";
import { kindsText, stillResult } from "./results.ts";
import { absenceIn, asResult, isPromise, kindOf, tagOf } from "./shapes.ts";
import type { Lookup } from "./subjects.ts";

const onPromise: Rule<Lookup> = async (lookup) => {
  const { shape, field, object } = lookup;
  const isPending =
    (await isPromise(shape)) &&
    !closest(
      field,
      (await shape.fields()).map(({ name }) => name),
    );
  return isPending ? needsAwait(lookup, object) : undefined;
};

const onSomeCases: Rule<Lookup> = async ({ shape, field, name }) => {
  const members = await shape.members();
  const has = await Promise.all(members.map((member) => member.field(field)));
  if (members.length < 2 || !has.some(Boolean)) return undefined;
  const tag = await tagOf(shape);
  const tags = tag?.cases.filter((_, index) => has[index]).flatMap((each) => each.tags) ?? [];
  if (tag && tags.length > 0)
    return `\`${name}\` has \`.${field}\` only when its ${tag.name} is ${kindsText(tags)}. Check \`${name}.${tag.name} === "${tags[0]}"\` before you read it.`;
  return `\`${name}\` is ${await aType(shape)}, and only some of those have \`.${field}\`. Check which it is first, with \`typeof\`, \`instanceof\` or \`in\`.`;
};

const onNothing: Rule<Lookup> = async (lookup) => {
  const { tree, shape, field, name, object } = lookup;
  if (shape.kind === "never") {
    const advice = tree.text.includes(`${name} instanceof`)
      ? "A subclass must be checked before its parent"
      : "Look for a check that is repeated, or the wrong way round";
    return `The checks above have ruled out every case of \`${name}\`, so this line can never run. ${advice}.`;
  }
  if (shape.kind === "void")
    return `${tree.quote(originOf(tree, object))} gives nothing back, so there is no \`.${field}\` to read. Does that function lack a \`return\`?`;
  if (shape.kind === "unknown") return mayBeAnything(lookup, object, { field });
  if (shape.kind === "parameter")
    return `\`${await shape.text()}\` can be any type, so it may have no \`.${field}\`. Say that it has one: \`<${await shape.text()} extends { ${field}: ... }>\`.`;
  const text = await shape.text();
  if (/^(object|\{\}|object & .*)$/.test(text))
    return `The compiler does not know that \`${name}\` has a \`.${field}\`. Check \`"${field}" in ${name}\` first, and then the type of \`${name}.${field}\`.`;
  if (text === "Error" && !closest(field, ["message", "name", "cause"]))
    return `A plain \`Error\` has no \`.${field}\`. Check \`"${field}" in ${name}\` first, or use \`instanceof\` with the class that has it.`;
  return undefined;
};

const onPlainValue: Rule<Lookup> = async (lookup) => {
  const { shape, field, name } = lookup;
  const [kind, isList, fields] = await Promise.all([kindOf(shape), shape.isList(), shape.fields()]);
  const names = fields.map((each) => each.name).filter((each) => !each.startsWith("__"));
  if (isList && /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/.test(field)) {
    const copy = lookUp({ sort: "toSorted", reverse: "toReversed", splice: "toSpliced" }, field);
    return `\`${name}\` is read-only, and \`.${field}\` would change it. ${copy ? `Use \`.${copy}(...)\`, which makes a copy` : `Change a copy, \`[...${name}]\`, or take \`readonly\` out of its type if the array is your own`}.`;
  }
  const meant = closest(field, names);
  if (meant) return `\`${name}\` has no \`.${field}\`. The name is \`.${meant}\`.`;
  if (names.includes("has")) {
    const own = lookUp(
      {
        "length len": "size",
        "includes contains contains_key": "has(...)",
        "push append insert put": names.includes("add") ? "add(...)" : "set(...)",
      },
      field,
    );
    if (own)
      return `\`${name}\` is ${await aType(shape)}, which has no \`.${field}\`. Write \`${name}.${own}\`.`;
  }
  if (kind === "string" && /^(test|exec)$/.test(field))
    return "In quotes, this is a string and not a pattern. Write the pattern between slashes, with no quotes, as in `/^a+$/`.";
  if (/^(match|matches|fullmatch|is_match)$/.test(field) && names.includes("exec"))
    return `A pattern has no \`.${field}\`. Write \`${name}.test(text)\` for yes or no, or \`${name}.exec(text)\` for the parts.`;
  const isBuiltIn = isList || kind !== "object";
  const foreign =
    isBuiltIn || /^(items|unwrap|clone|is_\w+)$/.test(field) ? foreignMember(field, name) : undefined;
  if (foreign) return foreign;
  if (/^(ok|value|error)$/.test(field) && lookup.tree.nodes.some((each) => nameOf(each) === "Result"))
    return `\`${name}\` is ${await aType(shape)}, not a Result, so it has no \`.${field}\`. Use \`${name}\` itself.`;
  if (kind === "string" && field in Array.prototype)
    return `\`${name}\` is a string, and \`.${field}\` is for arrays. Write \`[...${name}].${field}\` to work on its characters.`;
  if (isList && field in String.prototype)
    return `\`${name}\` is an array, and \`.${field}\` is for one string. Use it on each item, with \`.map(...)\` or a loop.`;
  if (kind === "number" && field in String.prototype)
    return `\`${name}\` is a number, and \`.${field}\` is for strings. Use it on the text, or on \`String(${name})\`.`;
  const tag = kind === "object" && !isList ? await tagOf(shape) : undefined;
  const [only, ...others] = tag?.cases.flatMap((each) => each.tags) ?? [];
  const what =
    only && others.length === 0 ? `has the ${tag?.name} "${only}" here` : `is ${await aType(shape)}`;
  const known =
    isBuiltIn || names.length === 0
      ? "Check that this is the value that you mean."
      : `It has ${list(
          names.map((each) => tick(`.${each}`)),
          "and",
        )}.`;
  return `\`${name}\` ${what}, which has no \`.${field}\`. ${known}`;
};

const missingMember: Rule = async (spot) => {
  const { code, node, tree, facts } = spot;
  const parent = tree.parent(node);
  if (![2339, 2551, 2550, 7053].includes(code)) return undefined;
  const member = code === 7053 ? node : parent;
  const pattern = tree.parent(parent);
  const declarator = pattern?.type === "ObjectPattern" ? tree.parent(pattern) : undefined;
  const object =
    member?.type === "MemberExpression"
      ? member.object
      : declarator?.type === "VariableDeclarator"
        ? declarator.init
        : undefined;
  const field =
    member?.type === "MemberExpression" && member.computed ? stringIn(member.property) : nameOf(node);
  const whole = object && (await facts.typeOf(object));
  if (!object || !field || !whole) return undefined;
  const shape = (await absenceIn(whole)) ? await whole.present() : whole;
  if (declarator && (await shape.field(field)))
    return `${tree.quote(object)} may be \`${await absenceIn(whole)}\`. Check for that before you take \`${field}\` out of it.`;
  return firstAnswer([onPromise, onResult, onNothing, onSomeCases, onPlainValue], {
    ...spot,
    object,
    field,
    shape,
    name: tree.short(object),
  });
};

const badIndex: Rule = async (spot) => {
  const { code, node, tree, facts } = spot;
  const member = tree.around(node, "MemberExpression");
  if (code === 2493)
    return `This tuple has no item here. Positions count from 0, so the last one is its length minus 1.`;
  if (![7053, 7052, 7015, 2488, 2461].includes(code)) return undefined;
  const isUnpacked = code === 2488 || code === 2461;
  const object = isUnpacked
    ? node.type === "ArrayPattern"
      ? (tree.around(node, "VariableDeclarator")?.init ?? node)
      : node
    : member?.object;
  const shape = object && (await facts.typeOf(object));
  if (!object || !shape) return undefined;
  const [name, result] = [tree.short(object), await asResult(shape)];
  if (await isPromise(shape)) return needsAwait(spot, object);
  if (result) return stillResult(spot, object, result);
  if (isUnpacked)
    return `${tree.quote(object)} is ${await aType(shape)}, not an array, so it cannot be unpacked with \`[ ]\` or looped over. ${shape.kind === "object" ? "Use `{ }` for its fields, or `Object.entries(...)`." : "Use an array, or a counting loop."}`;
  const key = member ? tree.short(member.property) : "key";
  if (await shape.field("get"))
    return `\`${name}\` is a Map, and square brackets do not look inside it. Write \`${name}.get(${key})\` or \`${name}.set(...)\`.`;
  if ((await shape.isList()) || shape.kind === "string")
    return `The position in \`${name}[...]\` must be a number, and \`${key}\` is not one.`;
  return `\`${key}\` may not be one of the keys of \`${name}\`. Give \`${key}\` a narrower type, or make \`${name}\` a \`Map\` or a \`Record<string, ...>\`.`;
};

const readOnly: Rule = async ({ code, node, tree, facts }) => {
  const member = code === 2540 || code === 2542 ? tree.around(node, "MemberExpression") : undefined;
  if (!member) return undefined;
  const name = tree.short(member.object);
  if ((await facts.typeOf(member.object))?.kind === "string")
    return `A string cannot be changed in place. Build a new one, with \`${name}.slice(...)\` and \`+\`.`;
  const copy = member.computed ? `[...${name}]` : `{ ...${name}, ${nameOf(member.property)}: ... }`;
  return `${tree.quote(member)} is \`readonly\`, so it cannot be changed. Make a changed copy, \`${copy}\`, or take \`readonly\` out of the type if it is meant to change.`;
};

export const MEMBERS: readonly Rule[] = [missingMember, badIndex, readOnly];
