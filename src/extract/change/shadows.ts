import type { Node } from "oxc-parser";
import { getOrCreate } from "../../shared/maps.js";
import { splitWords } from "../../shared/words.js";
import { getBoundNames } from "../../summary/patterns.js";
import { getEnd, getParent, getStart, isIdentifier } from "../../summary/syntax.js";
import { nodesOf } from "../read/declarations.js";
import type { UserFile } from "./user-file.js";

const IS_SCOPE =
  /Function|^(?:BlockStatement|StaticBlock|For\w*Statement|SwitchStatement|CatchClause|ClassExpression|VElement)$|^Svelte\w*(?:Block|Element)$|^TSModuleBlock$/;

/** Tells why a top-level name cannot be seen from a node. Nothing if it can. */
export function hidingIn(user: UserFile): (name: string, node: Node) => string | undefined {
  const { analysis, text, facts } = user;
  const { templateBody } = analysis.file.program as { templateBody?: Node };
  const hasClosedTemplate = templateBody !== undefined && !/<script\s[^>]*\bsetup\b/.test(text);
  const hidden = new Map<string, Node[] | "everywhere">();
  function scopesHiding(name: string): Node[] | "everywhere" {
    if (!facts.names.includes(name) && usesAsGlobal(user, name)) return "everywhere";
    return text.includes(name) ? nodesOf(analysis.file).flatMap((node) => scopeHiding(node, name) ?? []) : [];
  }
  return (name, node) => {
    if (hasClosedTemplate && isWithin(node, templateBody)) return "a template sees imports only with <script setup>";
    const scopes = getOrCreate(hidden, name, () => scopesHiding(name));
    const isHidden = scopes === "everywhere" || scopes.some((scope) => isWithin(node, scope));
    return isHidden ? `${name} means something else here` : undefined;
  };
}

const isWithin = (node: Node, outer: Node): boolean =>
  getStart(outer) <= getStart(node) && getEnd(node) <= getEnd(outer);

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
    getBoundNames(pattern?.type === "TSParameterProperty" ? pattern.parameter : (pattern ?? null)).includes(name);
  if (!patterns.some(binds)) return undefined;
  const parent = getParent(node);
  const isHoisted = parent?.type === "VariableDeclaration" && parent.kind === "var";
  let scope = node.type.endsWith("Declaration") && isIdentifier(id, name) ? parent : node;
  while (
    scope &&
    !(isHoisted || node.type === "FunctionDeclaration" ? scope.type.includes("Function") : IS_SCOPE.test(scope.type))
  )
    scope = getParent(scope);
  return scope?.type === ("SvelteScriptElement" as string) ? undefined : scope;
}

/** A global, or a component that is registered elsewhere, would be hidden by the enum. */
function usesAsGlobal({ analysis, text, path }: UserFile, name: string): boolean {
  const tags = /\.vue$/i.test(path) ? (text.match(/(?<=<)[\w-]+/g) ?? []) : [];
  const isTag = tags.some((tag) => tag === name || (tag.includes("-") && tag === splitWords(name).join("-")));
  const isType = (): boolean =>
    nodesOf(analysis.file).some((node) => node.type === "TSTypeReference" && isIdentifier(node.typeName, name));
  return (
    isTag ||
    (text.includes(name) && (analysis.sites.references.some((use) => use.name === name && !use.variable) || isType()))
  );
}
