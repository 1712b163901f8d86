import type * as CommentParser from "comment-parser";
import { once, require } from "../shared/lazy.js";
import { moduleTerm } from "./imports.js";
import { interfaceTerm, NOTHING_TERM, OTHER_TERM, STRING_TERM, unionTerm, UNKNOWN_TERM } from "./make-terms.js";
import type { Scope, TypeDeclaration } from "./scope.js";
import { parseSnippet } from "./snippets.js";
import type { InterfaceTerm, Term } from "./terms.js";
import { readType } from "./types.js";

const commentParser = once(() => require("comment-parser") as typeof CommentParser);

export type Tag = Pick<CommentParser.Spec, "tag" | "type" | "name" | "description">;

const SYNONYMS = new Map([
  ["arg", "param"],
  ["argument", "param"],
  ["return", "returns"],
  ["prop", "property"],
  ["augments", "extends"],
  ["const", "type"],
  ["constant", "type"],
]);
const COMMON_TYPES = new Map([
  ["string", STRING_TERM],
  ["number", OTHER_TERM],
  ["boolean", OTHER_TERM],
  ["null", NOTHING_TERM],
  ["undefined", NOTHING_TERM],
  ["any", UNKNOWN_TERM],
  ["*", UNKNOWN_TERM],
  ["", UNKNOWN_TERM],
]);
// The parser sees one tag a line, and TypeScript any number.
const LATER_TAG = /@(?=(?:type|enum|param|returns?|property|template|typedef)\s)(?<=[^\s*][ \t]+@)/g;

const LONE_TYPE = /^\*\s*@type\s*\{([^{}\n]*)\}\s*$/;
/** The lines before the first tag, unless they open a code block that hides it. */
const PROSE = /^\*(?:(?!```)[^@])*\n/;

export function parseTags(comment: string): Tag[] {
  const [, loneType] = LONE_TYPE.exec(comment) ?? [];
  if (loneType !== undefined) return [{ tag: "type", type: loneType, name: "", description: "" }];
  const { parse, tokenizers } = commentParser();
  const steps = [tokenizers.tag(), tokenizers.type("preserve"), tokenizers.name(), tokenizers.description("compact")];
  const [block] = parse(`/*${comment.replace(PROSE, "*\n").replace(LATER_TAG, "\n@")}*/`, { tokenizers: steps });
  return (block?.tags ?? []).map(({ tag, type, name, description }) => ({
    tag: SYNONYMS.get(tag) ?? tag,
    type,
    name,
    description,
  }));
}

/** JSDoc types are TypeScript's, but for a few of Closure's rewrites. */
export function parseDocType(text: string, scope: Scope): Term {
  const plain = text.trim().replace(/=$/, "");
  if (plain.startsWith("...")) return { kind: "list", of: parseDocType(plain.slice(3), scope) };
  const [predicate, asserts] = /^(asserts\s+)?(?!this\b)[\w$]+\s+is\s/.exec(plain) ?? [];
  if (predicate)
    return {
      kind: "predicate",
      type: parseDocType(plain.slice(predicate.length), scope),
      needs: asserts ? "return" : "true",
    };
  const common = COMMON_TYPES.get(plain);
  if (common) return common;
  if (/^[\w$ ]+(?:\|[\w$ ]+)+$/.test(plain))
    return unionTerm(plain.split("|").map((part) => parseDocType(part, scope)));
  if (/^[A-Z][\w$]*$/.test(plain)) return { kind: "typeName", name: plain, scope, args: [] };
  const [, specifier, name = "default"] = /^import\(["']([^"'\\]+)["']\)(?:\.([\w$]+))?$/.exec(plain) ?? [];
  if (specifier !== undefined) return { kind: "typeMember", object: moduleTerm(scope, specifier), name, args: [] };
  const source = plain
    .replace(
      QUOTED_UNION,
      (_, quote: string, words: string) => quote + words.replace(/ ?\| ?/g, `${quote}|${quote}`) + quote,
    )
    .replace(CLOSURE_FUNCTION, asArrowType)
    .replace(/"[^"]*"|'[^']*'|\.<|\*|\bObject\.?</g, (word) => CLOSURE_WORDS.get(word) ?? word);
  const alias = parseSnippet(`type T = ${source}`);
  return alias?.type === "TSTypeAliasDeclaration" ? readType({ scope }, alias.typeAnnotation) : UNKNOWN_TERM;
}

/** `'small|large'`, by which people mean two strings. */
const QUOTED_UNION = /(["'])([\w-]+(?: ?\| ?[\w-]+)+)\1/g;
const CLOSURE_FUNCTION = /"[^"]*"|'[^']*'|\bfunction\s*\(([^()]*)\)(\s*:)?/g;

function asArrowType(text: string, parameters: string | undefined, returns: string | undefined): string {
  if (parameters === undefined) return text;
  const types = parameters.replace(/^\s*(?:this|new)\s*:[^,]*,?/, "").replaceAll("=", "");
  return `(...args: [${types}]) =>${returns ? "" : " any"}`;
}

const CLOSURE_WORDS = new Map([
  [".<", "<"],
  ["*", "any"],
  ["Object<", "Record<"],
  ["Object.<", "Record<"],
]);

export function taggedType(tags: Tag[], name: string, scope: Scope): Term | undefined {
  const type = tags.find(({ tag }) => tag === name)?.type;
  return type ? parseDocType(type, scope) : undefined;
}

/** The type of a `@param` or `@property`, with the properties that later tags give it: `options.mode`. */
function readTagType(tag: Tag, siblings: Tag[], scope: Scope): Term | undefined {
  if (!tag.type) return undefined;
  const isList = siblings.some(({ name }) => name.startsWith(`${tag.name}[].`));
  const object = readDocObject(siblings, `${tag.name}${isList ? "[]" : ""}.`, scope);
  if (object.properties.size === 0) return parseDocType(tag.type, scope);
  return isList ? { kind: "list", of: object } : object;
}

export function readDocObject(tags: Tag[], prefix: string, scope: Scope): InterfaceTerm {
  const object = interfaceTerm();
  for (const tag of tags) {
    const key = tag.name.slice(prefix.length);
    if (!tag.name.startsWith(prefix) || key.includes(".")) continue;
    object.properties.set(key, deferTagType(tag, tags, scope));
  }
  return object;
}

export function declareTemplates(tags: Tag[], scope: Scope): TypeDeclaration[] {
  return tags
    .filter(({ tag }) => tag === "template")
    .flatMap((tag) => {
      const names = /^[\w$]+(?:\s*,\s*[\w$]+)*/.exec(`${tag.name.replace(/^const$/, "")} ${tag.description}`.trim());
      return (names?.[0].split(/\s*,\s*/) ?? []).map((name, index) => {
        const parameter = scope.declareType(name);
        parameter.isParameter = true;
        if (index === 0 && tag.type) parameter.constraint = deferType(tag.type, scope);
        return parameter;
      });
    });
}

/** JSDoc is parsed only when it is needed. */
export const deferTerm = (read: () => Term | undefined): Term => ({ kind: "deferred", resolve: once(read) });

const deferType = (text: string, scope: Scope): Term => deferTerm(() => parseDocType(text, scope));

export const deferTagType = (tag: Tag, siblings: Tag[], scope: Scope): Term =>
  deferTerm(() => readTagType(tag, siblings, scope));

export const deferCommentType = (comment: string, tag: string, scope: Scope): Term =>
  deferTerm(() => taggedType(parseTags(comment), tag, scope));

/** The `@type` of a comment, parsed when it is asked for. */
export function docType(comment: string | undefined, scope: Scope): Term | undefined {
  if (comment === undefined || !/@(?:type|const|constant)\s*\{/.test(comment)) return undefined;
  return deferCommentType(comment, "type", scope);
}
