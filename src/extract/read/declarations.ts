// The sets that a file has declared already: its enums, and its unions of strings.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { getAllNodes } from "../../edits/name-conflicts.js";
import type { Evaluator } from "../../infer/evaluate/evaluator.js";
import { withBudget } from "../../infer/values/budget.js";
import type { Enum } from "../../infer/values/enum.js";
import { soleShape, type Value } from "../../infer/values/value.js";
import { isInstalledPath } from "../../shared/paths.js";
import type { Exports } from "../../summary/scope.js";
import { getEnd, getParent, getRawString, getStart } from "../../summary/syntax.js";
import { getPlaceKey, type KnownEnum, type Union } from "./facts.js";

const MAX_NESTING = 2;
const MAY_HOLD_ENUM = /^(?:enum|object|call|cast|widened|namespace)$/;

/** The enums that a module declares outside its functions, with the tables that only some files take for enums. */
export function getTopLevelEnums(evaluator: Evaluator, { scope, assigned }: Exports): Enum[] {
  const found = new Set<Enum>();
  function visit(value: Value, depth: number): void {
    const shape = soleShape(value);
    if (shape?.enum) found.add(shape.enum);
    else if (depth < MAX_NESTING)
      for (const key of shape?.exportedNames?.() ?? []) visit(shape?.get?.(key) ?? [], depth + 1);
  }
  for (const variable of scope.variables?.values() ?? []) {
    const [first] = variable.writes;
    const isCandidate =
      first && MAY_HOLD_ENUM.test(first.kind) && (first.kind !== "call" || /[A-Z]/.test(variable.name));
    if (isCandidate) withBudget(() => visit(evaluator.variable(variable), 0));
  }
  for (const term of assigned) withBudget(() => visit(evaluator.evaluate(term), 0));
  return [...found].filter(({ traits }) => traits.place?.path === scope.file.path);
}

/** Nothing for an enum that is not the project's own, or has no name or no strings. */
export function describeEnum({ traits: { name, place, form, library }, members }: Enum): KnownEnum | undefined {
  const strings = [...members.values()].flatMap(({ key, value }): KnownEnum["members"] =>
    typeof value === "string" ? [[key, value]] : [],
  );
  if (name === undefined || !place || isInstalledPath(place.path) || strings.length === 0) return undefined;
  const style = library === "run-time" ? "define" : form;
  return { id: getPlaceKey(place.path, place.start), name, ...place, style, members: strings };
}

const getLiteralTypeString = (type: Node): string | undefined =>
  type.type === "TSLiteralType" ? getRawString(type.literal) : undefined;

/** The unions whose strings stand side by side, as in `"a" | "b" | undefined`. */
export function getUnions({ file, sites, evaluator }: Analysis): Union[] {
  if (sites.typeStrings.size < 2 && !/["']\s*\|\s*["']/.test(file.text)) return [];
  return getAllNodes(file).flatMap((node): Union[] => {
    if (node.type !== "TSUnionType" || isDecorated(node)) return [];
    const strings = node.types.map(getLiteralTypeString);
    const [from, to] = [
      strings.findIndex((text) => text !== undefined),
      strings.findLastIndex((text) => text !== undefined),
    ];
    const values = strings.filter((text) => text !== undefined);
    const [first, last] = [node.types[from], node.types[to]];
    if (!first || !last || values.length < 2 || values.length !== to - from + 1) return [];
    const isWhole = values.length === strings.length;
    const range: Union["range"] = isWhole ? [getStart(node), getEnd(node)] : [getStart(first), getEnd(last)];
    return [{ path: evaluator.graph.currentPath, range, values, alias: isWhole ? getAliasName(node) : undefined }];
  });
}

/** A decorator may read the type while the program runs. */
function isDecorated(type: Node): boolean {
  const annotation = getParent(type);
  const container = annotation && getParent(annotation);
  return container !== undefined && "decorators" in container && Boolean(container.decorators?.length);
}

function getAliasName(union: Node): string | undefined {
  const alias = getParent(union);
  if (alias?.type !== "TSTypeAliasDeclaration" || alias.typeParameters || alias.declare) return undefined;
  const outer = getParent(alias);
  const container = outer?.type === "ExportNamedDeclaration" ? getParent(outer) : outer;
  return /^(?:Program|SvelteScriptElement)$/.test(container?.type ?? "") ? alias.id.name : undefined;
}

export const isSameEnum = ({ traits: { place } }: Enum, known: KnownEnum | undefined): boolean =>
  place !== undefined && getPlaceKey(place.path, place.start) === known?.id;
