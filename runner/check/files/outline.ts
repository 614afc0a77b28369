import { type ESTree, parseSync } from "rolldown/utils";
import type { Declaration, Outline, Word } from "./outline-use.ts";
import { nodesOf, positionAt } from "./syntax.ts";

function declaredIn(statement: ESTree.Node): readonly ESTree.Node[] {
  const inner = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  return inner.type === "VariableDeclaration" ? inner.declarations : [inner];
}

/** From each import's name in this file to the name that it was exported under. */
function importedNames(program: ESTree.Program): Map<string, string> {
  const specifiers = program.body.flatMap((node) =>
    node.type === "ImportDeclaration" ? node.specifiers : [],
  );
  return new Map(
    specifiers.flatMap((each) =>
      each.type === "ImportSpecifier" && each.imported.type === "Identifier"
        ? [[each.local.name, each.imported.name] as const]
        : [],
    ),
  );
}

function stringIn(node: ESTree.Node): string | undefined {
  if (node.type === "TemplateElement") return node.value.cooked || undefined;
  return node.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

function propertyNameIn(node: ESTree.Node): ESTree.Node | undefined {
  if (!("computed" in node) || node.computed) return undefined;
  if ("property" in node) return node.property;
  return "key" in node ? node.key : undefined;
}

/** What a file that parses declares at its top level, and the words that each declaration is made of. */
export function outlineOf(path: string, text: string): Outline {
  const { program } = parseSync(path, text, { sourceType: "module" });
  const imported = importedNames(program);
  const lineOf = (offset: number): number => positionAt(text, offset).line;
  return program.body.flatMap(declaredIn).map((declaration): Declaration => {
    const nodes = [...nodesOf(declaration)].sort((a, b) => a.start - b.start);
    const properties = new Set(nodes.map(propertyNameIn));
    const words = nodes.flatMap((node): Word[] => {
      if (node.type === "Identifier")
        return [{ text: imported.get(node.name) ?? node.name, kind: "name", line: lineOf(node.start) }];
      const string = stringIn(node);
      return string === undefined ? [] : [{ text: string, kind: "string", line: lineOf(node.start) }];
    });
    const id = "id" in declaration && declaration.id?.type === "Identifier" ? declaration.id : undefined;
    return {
      name: id?.name,
      ...positionAt(text, (id ?? declaration).start),
      lastLine: lineOf(declaration.end),
      words,
      mentions: nodes.flatMap((node) =>
        node.type === "Identifier" && !properties.has(node) ? node.name : [],
      ),
      typeEnd: declaration.type === "TSTypeAliasDeclaration" ? declaration.typeAnnotation.end : undefined,
    };
  });
}
