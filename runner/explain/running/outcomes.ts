import { originOf } from "../code/scopes.ts";
import { memberName, type Node, stringIn } from "../code/tree.ts";
import type { Case, Rule } from "../rule.ts";
import { failedCall, tried } from "../tests/subject.ts";
import { atBoundary } from "./boundaries.ts";

const kindIn = (value: string): string | undefined =>
  /\bkind"?: "(\w+)"/.exec(value.replace(/"?cause"?: \w* ?\{[^{}]*\}/g, ""))?.[1];
const isSuccess = (value: string): boolean => /\bok"?: true|^ok\(/i.test(value);

const openPattern: Rule<Case> = (given) => {
  const { tree, problem } = given;
  const { expected = "ok(", received = "" } = problem;
  const need = kindIn(expected);
  if (isSuccess(expected) || (!isSuccess(received) && need === kindIn(received))) return undefined;
  // When a later check caught the input, only the check that gives the expected error can be at fault.
  const guards = (call: Node): boolean =>
    tree.source(tree.around(call, "IfStatement") ?? call).includes(`"${need}"`);
  const calls = tried(given, tree.all("CallExpression")).filter(
    (call) => isSuccess(received) || guards(call),
  );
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

const untrimmed: Rule<Case> = (given) => {
  const { tree, problem } = given;
  if (!isSuccess(problem.expected ?? "") || isSuccess(problem.received ?? "ok(")) return undefined;
  const texts = `${problem.test} ${problem.call ?? failedCall(given)}`.match(/"[^"]*"/g) ?? [];
  const calls = tried(given, tree.all("CallExpression"));
  if (!texts.some((text) => /^" +\S|\S( |\\[rnt])+"$/.test(text))) return undefined;
  if (calls.some((call) => /^(trim|replace|split|exec|match)/.test(memberName(call) ?? ""))) return undefined;
  const at = calls.find(({ callee }) => /^parse(Integer|Decimal)$/.test(tree.source(callee)));
  const [text] = at?.arguments ?? [];
  return (
    text && {
      explanation: `The test's text has a space or a line break around it, and nothing takes that away. Write \`${tree.short(text)}.trim()\`.`,
      at,
    }
  );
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
    const edge = atBoundary(given, condition(found[0]), true);
    if (edge) return edge;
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
  // After a success, a check inside a `catch` has not even run.
  const wasReached = have || (isSuccess(received) && !tree.around(wanted[0], "CatchClause"));
  if (need && wasReached && wanted.length === 1 && decides(wanted[0])) {
    return (
      atBoundary(given, condition(wanted[0]), false) ?? {
        explanation: `The test expects the error "${need}", which comes from this check. Try the test's input on its condition, and on the lines that lead to it.`,
        at: condition(wanted[0]),
      }
    );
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

/** For a success where an error is expected, an error where a success is, or the wrong error. */
export const OUTCOMES: readonly Rule<Case>[] = [openPattern, untrimmed, wrongError];
