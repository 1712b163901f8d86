import { dirname, resolve } from "node:path";
import type * as Yaml from "yaml";
import { STRING } from "../../infer/values/shape.js";
import { declaredStrings, type Value } from "../../infer/values/value.js";
import type { FileParser, Files } from "../../project/files.js";
import { parseJson } from "../../project/json.js";
import { isObject, toList, unique } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";

const yaml = once(() => require("yaml") as typeof Yaml);

const MAX_REFERENCES = 32;

/** The strings that a schema lets through. */
interface AllowedStrings {
  values: string[];
  /** Whether it lets through other strings too. */
  isOpen: boolean;
}

const NO_STRING: AllowedStrings = { values: [], isOpen: false };
const ANY_STRING: AllowedStrings = { values: [], isOpen: true };

const SCHEMA_PARSER: FileParser<{ root: unknown }> = {
  parse: (path, text) => ({
    root: /\.ya?ml$/i.test(path)
      ? yaml().parse(text.replace(/\r\n?/g, "\n"), { merge: true, logLevel: "error" })
      : parseJson(text),
  }),
};

/** The strings that a JSON Schema, an OpenAPI schema or a plain list allows. Throws the reason if there are none. */
export function readSchemaValues(files: Files, path: string, pointer: string): Value {
  const { values, isOpen } = getAllowedStrings(files, path, follow(files, path, pointer), 0);
  if (values.length === 0) throw new Error("what it points to lists no strings");
  if (values.some((value) => value.includes("\uFFFD")))
    throw new Error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8");
  return [...declaredStrings(values), ...(isOpen ? STRING : [])];
}

function follow(files: Files, path: string, pointer: string): unknown {
  const document = files.memoizeByFile(SCHEMA_PARSER, path);
  if (!document) throw new Error(`there is no file ${path}`);
  if (pointer !== "" && !pointer.startsWith("/")) throw new Error(`a JSON pointer starts with "/"`);
  let node = document.root;
  for (const step of pointer.split("/").slice(1)) {
    const key = decode(step).replaceAll("~1", "/").replaceAll("~0", "~");
    const keys = typeof node === "object" && node !== null ? Object.keys(node) : [];
    if (!keys.includes(key))
      throw new Error(`there is no "${key}" there${keys.length > 0 ? `, only ${keys.slice(0, 10).join(", ")}` : ""}`);
    node = (node as Record<string, unknown>)[key];
  }
  return node;
}

function decode(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

function getAllowedStrings(files: Files, path: string, schema: unknown, depth: number): AllowedStrings {
  if (depth > MAX_REFERENCES) throw new Error("its $ref leads in a circle");
  if (Array.isArray(schema)) return { values: schema.filter((value) => typeof value === "string"), isOpen: false };
  if (!isObject(schema)) return schema === true ? ANY_STRING : NO_STRING;
  if ("enum" in schema) return getAllowedStrings(files, path, schema.enum, depth + 1);
  if ("const" in schema) return getAllowedStrings(files, path, [schema.const], depth);
  if ("type" in schema && !toList(schema.type).includes("string")) return NO_STRING;

  const each = (parts: unknown): AllowedStrings[] =>
    toList(parts).map((part) => getAllowedStrings(files, path, part, depth + 1));
  const choices = [schema.oneOf, schema.anyOf]
    .filter(Boolean)
    .map((parts) => each(parts).reduce(unionOfStrings, NO_STRING));
  const referred = typeof schema.$ref === "string" ? [followReference(files, path, schema.$ref, depth + 1)] : [];
  return [...referred, ...choices, ...each(schema.allOf)].reduce(intersectStrings, ANY_STRING);
}

function followReference(files: Files, path: string, reference: string, depth: number): AllowedStrings {
  if (/^[a-z][\w+.-]+:/i.test(reference)) throw new Error(`its $ref ${reference} is not a local file`);
  const [file = "", pointer = ""] = reference.split("#");
  const target = file === "" ? path : resolve(dirname(path), decode(file));
  return getAllowedStrings(files, target, follow(files, target, pointer), depth);
}

function unionOfStrings(one: AllowedStrings, other: AllowedStrings): AllowedStrings {
  return { values: unique([...one.values, ...other.values]), isOpen: one.isOpen || other.isOpen };
}

function intersectStrings(one: AllowedStrings, other: AllowedStrings): AllowedStrings {
  const passes = (value: string): boolean => [one, other].every((part) => part.isOpen || part.values.includes(value));
  return { values: unionOfStrings(one, other).values.filter(passes), isOpen: one.isOpen && other.isOpen };
}
