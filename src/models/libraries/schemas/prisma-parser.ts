// Reads the enums and fields of a Prisma schema. Attributes and the settings of generators are skipped.
import { execFromOffset, findMatchEnd } from "../../../shared/search.js";

export interface PrismaField {
  /** A scalar such as `String`, or the name of an enum or a model. */
  type: string;
  isList: boolean;
}

export interface PrismaSchema {
  /** The names of each enum's values. Prisma's client gives these, whatever `@map` stores in the database. */
  enums: Map<string, string[]>;
  /** Views and composite types are among them. */
  models: Map<string, Map<string, PrismaField>>;
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
const MAX_NESTING = 10;
const NAME = String.raw`[\p{L}\p{N}\p{M}_-]+`;
const BLOCK = new RegExp(String.raw`(enum|model|view|type|generator|datasource)\s+(${NAME})\s*\{([^{}]*)`, "uy");
const VALUE = new RegExp(`^${NAME}$`, "u");
const FIELD = new RegExp(String.raw`^(${NAME})[\s:]+(${NAME})\s*(\[\s*\])?\s*\??$`, "u");

/** Removes strings, comments, arguments and attributes. Line breaks stay, so that an error can name its line. */
function strip(source: string): string {
  const keepBreaks = (part: string) => ` ${part.replace(/[^\n]+/g, "")}`;
  let text = source.replace(/\r\n?/g, "\n").replace(STRING_OR_COMMENT, keepBreaks);
  for (let depth = 0; depth < MAX_NESTING; depth++) text = text.replace(/\([^()]*\)/g, keepBreaks);
  return text.replace(/@@?[\w.]+/g, " ");
}

export function parsePrismaSchema(source: string): PrismaSchema | Error {
  const text = strip(source);
  if (text.includes("\uFFFD")) return new Error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8");
  const fail = (offset: number, expected: string) => {
    const place = offset < text.length ? `line ${text.slice(0, offset).split("\n").length}` : "its end";
    return new Error(`the file does not parse as a Prisma schema at ${place}: expected ${expected}`);
  };
  const schema: PrismaSchema = { enums: new Map(), models: new Map() };
  for (let at = findMatchEnd(/\s*/y, text, 0); at < text.length; at = findMatchEnd(/\s*/y, text, at + 1)) {
    const [block, kind, name = "", body = ""] = execFromOffset(BLOCK, text, at) ?? [];
    if (block === undefined) return fail(at, "a block such as `enum Role {`");
    at += block.length;
    const start = at - body.length;
    if (kind === "enum") {
      const words = [...body.matchAll(/\S+/g)];
      const wrong = words.find(([word]) => !VALUE.test(word));
      if (wrong) return fail(start + wrong.index, "the name of a value");
      schema.enums.set(
        name,
        words.map(([word]) => word),
      );
    } else if (kind !== "generator" && kind !== "datasource") {
      const fields = new Map<string, PrismaField>();
      for (const { 0: line, index } of body.matchAll(/\S.*/g)) {
        const [, key, type = "", list] = FIELD.exec(line.trimEnd()) ?? [];
        if (key === undefined) return fail(start + index, "a field's name and type");
        fields.set(key, { type, isList: list !== undefined });
      }
      schema.models.set(name, fields);
    }
    if (text[at] !== "}") return fail(at, "`}`");
  }
  return schema;
}
