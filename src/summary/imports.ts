import type { ImportDeclaration, ModuleExportName } from "oxc-parser";
import { memberTerm } from "./make-terms.js";
import type { Scope, Variable } from "./scope.js";
import type { LoadStyle, Term } from "./terms.js";

export function exportedName(node: ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

export function moduleTerm({ file }: Scope, specifier: string, style: LoadStyle = "import"): Term {
  return { kind: "module", specifier, file, style };
}

/** Flow also has `import typeof`. */
const isTypeOnly = ({ importKind }: { importKind?: string }): boolean => importKind?.startsWith("type") === true;

export function declareImports(scope: Scope, node: ImportDeclaration): void {
  const module = moduleTerm(scope, node.source.value);
  for (const specifier of node.specifiers) {
    const local = specifier.local.name;
    const imported = specifier.type === "ImportSpecifier" ? exportedName(specifier.imported) : "default";
    const variable = declareAlias(
      scope,
      local,
      specifier.type === "ImportNamespaceSpecifier" ? module : memberTerm(module, imported),
    );
    variable.isErased = isTypeOnly(node) || (specifier.type === "ImportSpecifier" && isTypeOnly(specifier));
  }
}

/** One name for both the value and the type that something elsewhere stands for. */
export function declareAlias(scope: Scope, name: string, target: Term): Variable {
  const variable = scope.declare(name);
  variable.isConstant = variable.isImport = true;
  variable.write(target);
  if (target.kind === "member") scope.declareType(name).link = { object: target.object, name: target.key };
  return variable;
}
