// Why one string must stay raw, in a file that can name the enum.
import type { Node } from "oxc-parser";
import { once } from "../../shared/lazy.js";
import { wordsOf } from "../../shared/words.js";
import { isCutOffFrom } from "../../values/fixes/sent-functions.js";
import { boundNames } from "../../values/summary/patterns.js";
import { endOf, isIdentifier, parentOf, startOf } from "../../values/summary/syntax.js";
import { nodesOf } from "../read/declarations.js";
import type { Access } from "./access.js";
import { keepsTypes } from "./inference.js";
import type { Target } from "./target.js";
import type { Spot, UserFile } from "./user-file.js";
import { comesFrom } from "./user-files.js";

const IS_SCOPE =
  /Function|^(?:BlockStatement|StaticBlock|For\w*Statement|SwitchStatement|CatchClause|ClassExpression|VElement)$|^Svelte\w*(?:Block|Element)$|^TSModuleBlock$/;

export function obstaclesIn(
  user: UserFile,
  target: Target,
  access: Access,
  isTyped: boolean,
): (spot: Spot) => string | undefined {
  const { analysis, text, path } = user;
  const { root, isImport } = access;
  const shadows = once(() =>
    text.includes(root) ? nodesOf(analysis.file).flatMap((node) => scopeHiding(node, root) ?? []) : [],
  );
  const isCaptured = !user.facts.names.includes(root) && usesAsGlobal(user, root);
  const { templateBody } = analysis.file.program as { templateBody?: Node };
  const isOutOfScript = (node: Node): boolean =>
    /\.vue$/i.test(path) && templateBody !== undefined && isWithin(node, templateBody);

  return (spot) => {
    const { node } = spot;
    if (isCaptured || shadows().some((scope) => isWithin(node, scope))) return `${root} means something else here`;
    if (isOutOfScript(node) && !/<script\s[^>]*\bsetup\b/.test(text))
      return "a template sees imports only with <script setup>";
    if (isCutOffFrom(analysis, node, { isImport, readyAt: 0 }))
      return "its function runs elsewhere, where the enum does not exist";
    if (access.isReadyAt?.(node) === false) return "it may run before the enum exists";
    return isTyped ? objectionOfCompiler(user, target, spot) : undefined;
  };
}

const isWithin = (node: Node, outer: Node): boolean => startOf(outer) <= startOf(node) && endOf(node) <= endOf(outer);

/** The inner scope in which a node declares this name. */
function scopeHiding(node: Node, name: string): Node | undefined {
  const {
    id,
    params = [],
    param,
    context,
    index,
    left,
  } = node as Partial<Record<"id" | "param" | "context" | "index", Node> & { params: Node[]; left: Node | Node[] }>;
  const patterns = [
    id,
    param,
    context,
    index,
    ...(Array.isArray(params) ? params : []),
    ...(Array.isArray(left) ? left : []),
  ];
  const binds = (pattern: Node | undefined): boolean =>
    boundNames(pattern?.type === "TSParameterProperty" ? pattern.parameter : (pattern ?? null)).includes(name);
  if (!patterns.some(binds)) return undefined;
  const parent = parentOf(node);
  const isHoisted = parent?.type === "VariableDeclaration" && parent.kind === "var";
  let scope = node.type.endsWith("Declaration") && isIdentifier(id, name) ? parent : node;
  while (
    scope &&
    !(isHoisted || node.type === "FunctionDeclaration" ? scope.type.includes("Function") : IS_SCOPE.test(scope.type))
  )
    scope = parentOf(scope);
  return scope?.type === ("SvelteScriptElement" as string) ? undefined : scope;
}

/** A global, or a component that is registered elsewhere, would be hidden by the enum. */
function usesAsGlobal({ analysis, text, path }: UserFile, name: string): boolean {
  const isTag =
    /\.vue$/i.test(path) &&
    [name, wordsOf(name).join("-")].some(
      (tag) =>
        text.includes(`<${tag} `) ||
        text.includes(`<${tag}>`) ||
        text.includes(`<${tag}/`) ||
        text.includes(`<${tag}\n`),
    );
  const isType = (): boolean =>
    nodesOf(analysis.file).some((node) => node.type === "TSTypeReference" && isIdentifier(node.typeName, name));
  return (
    isTag ||
    (text.includes(name) && (analysis.sites.references.some((use) => use.name === name && !use.variable) || isType()))
  );
}

function objectionOfCompiler(user: UserFile, { style, unions, existing }: Target, spot: Spot): string | undefined {
  const { node, site, role, value } = spot;
  const set = user.setAt(spot);
  const parent = parentOf(node);
  const isConst =
    parent?.type === "TSAsExpression" &&
    parent.typeAnnotation.type === "TSTypeReference" &&
    isIdentifier(parent.typeAnnotation.typeName, "const");
  if (isConst) return "`as const` cannot follow a member";
  const enums = [...(set?.enums ?? [])];
  const isOwnEnum = enums.some(
    ({ traits: { place } }) => existing && place?.path === existing.path && place.start === existing.start,
  );
  const isOwnType = isOwnEnum || comesFrom(set, unions);
  const isPlainString = set !== undefined && !set.holdsUnknown && !set.declares(value) && enums.length === 0;
  if (style === "plain" && !isPlainString && user.facts.isTypeScript)
    return "the object is not `as const`, so its members are any strings to TypeScript";
  if (style === "enum" && !isOwnType && (enums.length > 0 || (site?.form === "switch" && !isPlainString)))
    return "a TypeScript enum would not narrow the type of this value";
  const isExpected = role === "write" && set?.declares(value) === true;
  return isExpected || keepsTypes(user.analysis, node) ? undefined : "TypeScript would infer a narrower type";
}
