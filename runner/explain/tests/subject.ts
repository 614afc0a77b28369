import { spanOf } from "../code/place.ts";
import { type Declaration, originOf, reachedFrom, topLevel } from "../code/scopes.ts";
import { holds, type Node, nameOf, stringIn, type Tree } from "../code/tree.ts";
import type { Case, Scene } from "../rule.ts";
import { clip } from "../words.ts";

const LONGEST_CALL = 200;

/** The name at the start of a chain such as `expect(a).not.toBe(b)`, and the first call in it. */
export function chainStart(node: Node | undefined): { name: string | undefined; call: Node | undefined } {
  let call: Node | undefined;
  let each = node;
  while (
    each?.type === "CallExpression" ||
    each?.type === "MemberExpression" ||
    each?.type === "AwaitExpression"
  ) {
    if (each.type === "CallExpression") call = each;
    each =
      each.type === "CallExpression"
        ? each.callee
        : each.type === "MemberExpression"
          ? each.object
          : each.argument;
  }
  return { name: nameOf(each), call };
}

export function testAround(tests: Tree, node: Node | undefined): Node | undefined {
  return tests
    .upFrom(node)
    .findLast((each) => each.type === "CallExpression" && /^(test|it)$/.test(chainStart(each).name ?? ""));
}

export function testName(tests: Tree, node: Node): string | undefined {
  const test = testAround(tests, node);
  return test?.type === "CallExpression" ? stringIn(test.arguments[0]) : undefined;
}

export function importsFromExercise({ sources, exercise, tests }: Scene): Node[] {
  const links = sources.modules.get(exercise.testPath)?.links;
  return tests()
    .all("ImportDeclaration")
    .filter(({ source }) => links?.get(source.value) === exercise.path)
    .flatMap(({ specifiers }) => specifiers);
}

/** The learner's declarations that a piece of the tests names, itself or through its variables. */
export function subjectsOf(scene: Scene, piece: Node): Declaration[] {
  const tests = scene.tests();
  const imported = importsFromExercise(scene).map((each) =>
    "local" in each ? nameOf(each.local) : undefined,
  );
  const direct = tests.all("Identifier", piece);
  const through = direct.flatMap((id) => tests.all("Identifier", originOf(tests, id)));
  const helpers = reachedFrom(tests, direct.map(nameOf)).map(({ name }) => name);
  const names = new Set([...[...direct, ...through].map(nameOf), ...helpers]);
  return [...names].flatMap(
    (name) => (imported.includes(name) && topLevel(scene.tree).find((each) => each.name === name)) || [],
  );
}

function placeInTests({ problem, exercise, tests }: Case): Node | undefined {
  const span = problem.file === exercise.testPath ? spanOf(tests().text, problem) : undefined;
  return span && tests().at(span);
}

/** The code that the failed `expect` was given. */
export function failedCall(given: Case): string | undefined {
  const statement =
    given.problem.kind === "test"
      ? given.tests().around(placeInTests(given), "ExpressionStatement")
      : undefined;
  const { name, call } = chainStart(statement?.expression);
  const [argument] = name === "expect" && call?.type === "CallExpression" ? call.arguments : [];
  return argument && clip(given.tests().source(originOf(given.tests(), argument)), LONGEST_CALL);
}

/** Those of the nodes that the failed test can have run. */
export function tried<T extends Node>(given: Case, nodes: readonly T[]): T[] {
  const parts = partsTried(given);
  return nodes.filter((node) => parts.some((part) => holds(part, node)));
}

/** The parts of the learner's file that the failed test can have run. All of it, if that cannot be told. */
export function partsTried(given: Case): readonly Node[] {
  const { tree, problem, tests } = given;
  const test = testAround(tests(), placeInTests(given));
  const names = test
    ? subjectsOf(given, test).map(({ name }) => name)
    : (problem.call?.match(/[\w$]+/g) ?? []);
  const parts = reachedFrom(tree, names).map(({ owner }) => owner);
  return parts.length > 0 ? parts : tree.body;
}
