import { originOf } from "../code/scopes.ts";
import { holds, memberName, type Node, nameOf, stringIn } from "../code/tree.ts";
import type { Case, Rule } from "../rule.ts";
import { partsTried } from "../tests/subject.ts";
import { shown, smallDifference, sourceOfText } from "./texts.ts";

const stringsIn = (value: string): string[] =>
  [...value.matchAll(/(?<![\w"])"((?:[^\n])*?)"(?=,?$|, | \}|\)|\])/gm)].map(([, text = ""]) =>
    text.replaceAll('\\"', '"'),
  );
const kindIn = (value: string): string | undefined =>
  /\bkind"?: "(\w+)"/.exec(value.replace(/"?cause"?: \w* ?\{[^{}]*\}/g, ""))?.[1];
const isSuccess = (value: string): boolean => /\bok"?: true|^ok\(/i.test(value);

function tried<T extends Node>(given: Case, nodes: readonly T[]): T[] {
  const parts = partsTried(given);
  return nodes.filter((node) => parts.some((part) => holds(part, node)));
}

const nearlyTheText: Rule<Case> = (given) => {
  const { expected, received } = given.problem;
  if (expected === undefined || received === undefined) return undefined;
  const all = (value: string): string[] => (/^("|\w* ?[[{(])/.test(value) ? stringsIn(value) : [value]);
  const [wanted, got] = [all(expected), all(received)];
  const index = wanted.findIndex((text, at) => text !== got[at]);
  const [need, have] = [wanted[index], got[index]];
  if (need === undefined || have === undefined || wanted.length !== got.length) return undefined;
  const [kind, at] = [smallDifference(need, have), sourceOfText(given.tree, have, partsTried(given))];
  if (!kind || !at) return undefined;
  return { explanation: `The text must be ${shown(need)}, but it is ${shown(have)}. Check the ${kind}.`, at };
};

const openPattern: Rule<Case> = (given) => {
  const { tree, problem } = given;
  if (!isSuccess(problem.received ?? "") || isSuccess(problem.expected ?? "ok(")) return undefined;
  const calls = tried(given, tree.all("CallExpression"));
  const patterns = calls.flatMap((call) => {
    const method = memberName(call);
    const holder =
      method === "match"
        ? call.arguments[0]
        : /^(test|exec)$/.test(method ?? "") && call.callee.type === "MemberExpression"
          ? call.callee.object
          : undefined;
    const at = holder && originOf(tree, holder);
    return at && "regex" in at && at.regex && /[+*{]/.test(at.regex.pattern)
      ? { at, pattern: at.regex.pattern }
      : [];
  });
  const open = patterns.find(({ pattern }) => !pattern.includes("^") || !pattern.includes("$"));
  if (open)
    return {
      explanation:
        "This pattern also matches a part of a longer text, so bad input gets through. Start it with `^` and end it with `$`.",
      at: open.at,
    };
  const lenient = calls.find(({ callee }) => /^(Number\.)?parse(Int|Float)$/.test(tree.source(callee)));
  return lenient && patterns.length === 0
    ? {
        explanation: `${tree.quote(lenient.callee)} reads as far as it can and ignores the rest, so "12abc" gives 12. Check the whole text first.`,
        at: lenient,
      }
    : undefined;
};

const wrongError: Rule<Case> = (given) => {
  const { tree, problem } = given;
  const { expected = "", received = "" } = problem;
  const [need, have] = [kindIn(expected), kindIn(received)];
  const makers = (kind: string): Node[] =>
    tried(given, tree.all("Literal")).filter((each) => {
      const parent = tree.parent(each);
      return (
        stringIn(each) === kind && !/^(TSLiteralType|BinaryExpression|SwitchCase)$/.test(parent?.type ?? "")
      );
    });
  const condition = (maker: Node | undefined): Node | undefined => {
    const test = tree.around(maker, "IfStatement")?.test;
    return test && maker && tree.line(maker) - tree.line(test) <= 1 ? test : maker;
  };
  // Such a line only passes on what another call decided, so the fault is not in it.
  const decides = (maker: Node | undefined): boolean => {
    const test = tree.around(maker, "IfStatement")?.test ?? tree.around(maker, "ConditionalExpression")?.test;
    return test !== undefined && !/\.(ok|success|isOk|isErr)\b/.test(tree.source(test));
  };
  if (need === have) return undefined;
  const [wanted, found] = [need ? makers(need) : [], have ? makers(have) : []];
  if (have && found.length === 1 && decides(found[0]) && (need || isSuccess(expected))) {
    const advice =
      need && wanted.length > 0
        ? "Check this condition, and the order of your checks"
        : need
          ? `Your code never gives "${need}"`
          : "Check the condition, and the lines that lead to it";
    return {
      explanation: `This gives the error "${have}", but the test expects ${need ? `"${need}"` : "a success"}. ${advice}.`,
      at: condition(found[0]),
    };
  }
  if (need && (have || isSuccess(received)) && wanted.length === 1 && decides(wanted[0])) {
    return {
      explanation: `The test expects the error "${need}", which comes from this check. Try the test's input on its condition, and on the lines that lead to it.`,
      at: condition(wanted[0]),
    };
  }
  const isUnwritten =
    need &&
    isSuccess(received) &&
    !tree
      .all("Literal")
      .some((each) => stringIn(each) === need && tree.parent(each)?.type !== "TSLiteralType");
  return isUnwritten
    ? `The test expects the error "${need}", but your code gives a success. Look for a check that is missing, or too loose.`
    : undefined;
};

const fraction: Rule<Case> = (given) => {
  const { tree, problem } = given;
  const hasFraction = (value = ""): boolean => /\d\.\d/.test(value);
  if (!hasFraction(problem.received) || hasFraction(problem.expected) || !/\d/.test(problem.expected ?? ""))
    return undefined;
  const isBare = (each: Node): boolean =>
    !tree.upFrom(each).some((above) => tree.source(above).startsWith("Math."));
  const [at, another] = tried(given, tree.all("BinaryExpression")).filter(
    (each) => each.operator === "/" && isBare(each),
  );
  return at && !another
    ? {
        explanation:
          "`/` keeps the fraction here, even for whole numbers, and the test expects a whole number. Round it with `Math.floor`, `Math.ceil` or `Math.trunc`.",
        at,
      }
    : undefined;
};

const returnedError: Rule<Case> = (given) => {
  const { tree, problem } = given;
  if (!/to throw|instead of rejecting/.test(problem.message)) return undefined;
  const at = tried(given, tree.all("ReturnStatement")).find(
    ({ argument }) => argument?.type === "NewExpression" && tree.source(argument.callee).endsWith("Error"),
  );
  return (
    at && {
      explanation:
        "This returns the error, but the test expects it to be thrown. Write `throw` in place of `return`.",
      at,
    }
  );
};

const unnamedError: Rule<Case> = ({ tree, problem: { expected = "", received = "" } }) => {
  const at = tree
    .all("ClassDeclaration")
    .find(
      ({ id, superClass, body }) =>
        superClass && new RegExp(`\\b${nameOf(id)}\\b`).test(expected) && !tree.mentions(body, "name"),
    );
  return at && /^"?\w*Error\b|"name"/.test(received) && !received.includes(nameOf(at.id) ?? "")
    ? {
        explanation: `An error does not take its \`name\` from its class. Add \`override name = "${nameOf(at.id)}";\` to this class.`,
        at,
      }
    : undefined;
};

export const DIFFERENCES: readonly Rule<Case>[] = [
  unnamedError,
  nearlyTheText,
  openPattern,
  wrongError,
  fraction,
  returnedError,
];
