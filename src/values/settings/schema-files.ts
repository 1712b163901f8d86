import { dirname, resolve } from "node:path";
import type * as Yaml from "yaml";
import { isObject } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";
import { FileCache } from "../files/file-cache.js";

const yaml = once(() => require("yaml") as typeof Yaml);

const MAX_REFERENCES = 32;

const documents = new FileCache((path, text): { root: unknown } => ({
  root: /\.ya?ml$/i.test(path)
    ? yaml().parse(text.replace(/\r\n?/g, "\n"), { merge: true, logLevel: "error" })
    : JSON.parse(text),
}));

/** The strings that a JSON Schema, an OpenAPI schema or a plain list allows. Throws the reason if there are none. */
export function readSchemaValues(path: string, pointer: string): string[] {
  const values = valuesOf(path, follow(path, pointer), 0);
  if (values.length === 0) throw new Error("what it points to lists no strings");
  if (values.some((value) => value.includes("\uFFFD")))
    throw new Error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8");
  return values;
}

function follow(path: string, pointer: string): unknown {
  const document = documents.get(path);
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

function valuesOf(path: string, schema: unknown, depth: number): string[] {
  if (depth > MAX_REFERENCES) throw new Error("its $ref leads in a circle");
  if (Array.isArray(schema)) return schema.filter((value) => typeof value === "string");
  if (!isObject(schema)) return [];
  if ("enum" in schema) return valuesOf(path, schema.enum, depth + 1);
  if ("const" in schema) return valuesOf(path, [schema.const], depth);
  if (typeof schema.$ref === "string") {
    if (/^[a-z][\w+.-]+:/i.test(schema.$ref)) throw new Error(`its $ref ${schema.$ref} is not a local file`);
    const [file = "", pointer = ""] = schema.$ref.split("#");
    const target = file === "" ? path : resolve(dirname(path), decode(file));
    return valuesOf(target, follow(target, pointer), depth + 1);
  }
  const choices = schema.oneOf ?? schema.anyOf;
  if (Array.isArray(choices)) return choices.flatMap((choice: unknown) => valuesOfChoice(path, choice, depth + 1));
  const parts = Array.isArray(schema.allOf) ? schema.allOf.map((part: unknown) => valuesOf(path, part, depth + 1)) : [];
  const [first = [], ...rest] = parts.filter((part) => part.length > 0);
  return first.filter((value) => rest.every((part) => part.includes(value)));
}

function valuesOfChoice(path: string, choice: unknown, depth: number): string[] {
  const values = valuesOf(path, choice, depth);
  if (values.length === 0 && isObject(choice) && choice.type === "string")
    throw new Error("one of its choices allows any string");
  return values;
}
