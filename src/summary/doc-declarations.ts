import { constant } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import { readDocSignature } from "./doc-signatures.js";
import { declareTemplates, parseDocType, parseTags, readDocObject, type Tag } from "./doc-tags.js";
import { declareImports } from "./imports.js";
import { UNKNOWN_TERM } from "./make-terms.js";
import { Scope, TypeDeclaration, type DeclaredInComments } from "./scope.js";
import { functionTerm } from "./signatures.js";
import { parseSnippet } from "./snippets.js";
import type { Term } from "./terms.js";

const IMPORT = /@import\s+([^@]*?\sfrom\s*(?:"[^"]*"|'[^']*'))/g;

/** A file's `@typedef`, `@callback` and `@import`. A comment is parsed when a name in it is wanted. */
export class DocDeclarations implements DeclaredInComments {
  private clauses: ReturnType<typeof findImportClauses> | undefined;
  private mentions: Map<string, Set<string>> | undefined;
  private readonly importedScopes = new Map<string, Scope>();
  private readonly tags = new Map<string, Tag[]>();
  private readonly found = new Map<string, TypeDeclaration | null>();

  constructor(
    private readonly comments: string[],
    private readonly scope: Scope,
  ) {}

  type(name: string): TypeDeclaration | undefined {
    return getOrCreate(this.found, name, () => this.#declared(name) ?? this.#imported(name) ?? null) ?? undefined;
  }

  module(name: string): Term | undefined {
    return this.#getImports(name).flatMap(({ variables }) => variables?.get(name)?.writes ?? [])[0];
  }

  #declared(name: string): TypeDeclaration | undefined {
    const comments = (this.mentions ??= indexByName(this.comments)).get(name) ?? [];
    const getTags = (comment: string): Tag[] => getOrCreate(this.tags, comment, () => parseTags(comment));
    const [first, second] = [...comments].flatMap((comment) => readDocDeclarations(getTags(comment), name, this.scope));
    // Two functions may each have their own type of one name.
    if (first && second) first.bodies = [UNKNOWN_TERM];
    return first;
  }

  #imported(name: string): TypeDeclaration | undefined {
    return this.#getImports(name)
      .flatMap(({ types }) => types?.get(name) ?? [])
      .at(-1);
  }

  #getImports(name: string): Scope[] {
    return (this.clauses ??= this.comments.flatMap(findImportClauses))
      .filter(({ words }) => words.includes(name))
      .map(({ source }) => getOrCreate(this.importedScopes, source, () => readImport(source, this.scope)));
  }
}

/** Indexes every word that stands where a declared name would. Parsing the comment confirms it later. */
function indexByName(comments: string[]): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const comment of comments) {
    for (const [, name = ""] of comment.matchAll(/(?:\}|@callback|@typedef)[\s*]*([\p{ID_Continue}$]+)/gu))
      getOrCreate(index, name, () => new Set<string>()).add(comment);
  }
  return index;
}

function findImportClauses(comment: string): { source: string; words: string[] }[] {
  if (!comment.includes("@import")) return [];
  return Array.from(comment.replace(/^\s*\*/gm, "").matchAll(IMPORT), ([, clause = ""]) => ({
    source: `import ${clause}`,
    words: clause.split(/[\s{},]+/),
  }));
}

function readImport(source: string, { file }: Scope): Scope {
  const scope = new Scope(file, undefined, true);
  const node = parseSnippet(source);
  if (node?.type === "ImportDeclaration") declareImports(scope, node);
  return scope;
}

function readDocDeclarations(tags: Tag[], name: string, outer: Scope): TypeDeclaration[] {
  const isHead = ({ tag }: Tag): boolean => tag === "typedef" || tag === "callback";
  return tags.flatMap((head, index) => {
    if (!isHead(head) || head.name !== name) return [];
    const next = tags.findIndex((tag, at) => at > index && isHead(tag));
    const scope = outer.child();
    const declaration = new TypeDeclaration(name);
    declaration.parameters = declareTemplates(tags, scope);
    declaration.bodies = [getBody(head, tags.slice(index + 1, next < 0 ? undefined : next), scope)];
    return [declaration];
  });
}

function getBody(head: Tag, details: Tag[], scope: Scope): Term {
  if (head.tag === "callback") {
    const names = details.filter(({ tag, name }) => tag === "param" && !name.includes(".")).map(({ name }) => name);
    return functionTerm(scope, constant(readDocSignature(details, names, scope)));
  }
  const properties = details.filter(({ tag }) => tag === "property");
  if (properties.length === 0)
    return parseDocType(head.type || (details.find(({ tag }) => tag === "type")?.type ?? ""), scope);
  const object = readDocObject(properties, "", scope);
  if (!/^(?:object)?$/i.test(head.type)) object.bases.push(parseDocType(head.type, scope));
  return object;
}
