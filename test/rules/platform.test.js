import dns from "node:dns";
import { readFileSync } from "node:fs";
import { METHODS } from "node:http";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { AST_NODE_TYPES } from "@typescript-eslint/utils";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../src/models/platform/families.ts";
import { messagesFor } from "../support/linter.js";

const EXAMPLES = {
  protocol: [
    `location.protocol === "https"`,
    `"https" is not a URL's protocol. A protocol is in lower case and ends with its colon. Did you mean "https:"?`,
  ],
  extension: [
    `require("path").extname(file).toLowerCase() === ".d.ts"`,
    '".d.ts" is not an extension that `path` gives. An extension runs from the last dot of a name. Test for a longer ending with `endsWith`.',
  ],
  keyboard: [
    `addEventListener("keydown", (event) => event.key === "Space")`,
    '"Space" is not the `key` of a keyboard event. `key` is the character that is typed, or a name such as "Enter". Did you mean " "?',
  ],
  tagName: [
    `document.body.tagName === "body"`,
    '"body" is not the name of an HTML element. `tagName` and `nodeName` are in upper case. Did you mean "BODY"?',
  ],
  httpMethod: [
    `require("http").createServer((request) => request.method === "get")`,
    '"get" is not a request\'s method. Node gives one of `http.METHODS`, in upper case. Did you mean "GET"?',
  ],
  os: [
    `process.platform === "macos"`,
    `"macos" is not a platform of Node. It is one of: "aix", "android", "darwin", "freebsd", "linux", "openbsd", "sunos", "win32". Did you mean "darwin"?`,
  ],
  arch: [
    `process.arch === "amd64"`,
    `"amd64" is not an architecture of Node. It is one of: "arm", "arm64", "ia32", "loong64", "mips", "mipsel", "ppc64", "riscv64", "s390x", "x64". Did you mean "x64"?`,
  ],
  errorCode: [
    `work.catch((error) => error.code === "EACCESS")`,
    `"EACCESS" is not an error code of Node. It is one slip away from a code that is. Did you mean "EACCES"?`,
  ],
  nodeEnv: [
    `process.env.NODE_ENV === "prodution"`,
    '"prodution" is not a known `NODE_ENV`. The usual ones are: "development", "production", "test". Did you mean "production"?',
  ],
  typeof: [
    `["array"].includes(typeof value)`,
    '"array" is not a result of `typeof`. It is one of: "bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined".',
  ],
  letterCase: [
    `const ROLES = ["Admin"]; ROLES.includes(role.toLowerCase())`,
    '"Admin", in `ROLES`, is not in lower case. The value that it is compared with has been put in lower case. Did you mean "admin"?',
  ],
  dom: [
    `document.readyState === "ready"`,
    '"ready" is not a document\'s `readyState`. It is one of: "loading", "interactive", "complete".',
  ],
  event: [
    `addEventListener("resiez", redraw)`,
    '"resiez" is not an event of the DOM. Nothing in this project dispatches it either. Did you mean "resize"?',
  ],
  header: [
    `require("http").createServer(({ headers }) => headers.Host)`,
    '"Host" is not a header that Node has read. Node puts their names in lower case. Did you mean "host"?',
  ],
  errorName: [
    `work.catch((error) => error.name === "TrackStartError")`,
    '"TrackStartError" is not the name of a standard error. Browsers no longer give it. Did you mean "NotReadableError"?',
  ],
  language: [
    `navigator.language === "en_us"`,
    '"en_us" is not a language tag. The parts of a tag are joined by hyphens. Did you mean "en-US"?',
  ],
  mediaType: [
    `upload.mimeType === "imag/jpeg"`,
    '"imag/jpeg" is not a media type. It is close to one that is registered. Did you mean "image/jpeg"?',
  ],
  nodeType: [
    `({ create: (context) => ({ Literal: (node) => node.parent.type === "CallExpresion" }) })`,
    '"CallExpresion" is not a type of node in ESTree. The parser gives no node of that type. Did you mean "CallExpression"?',
  ],
};

async function messagesWith(platform) {
  const code = Object.values(EXAMPLES).map(([line]) => `${line};\n`);
  const rules = { "collector/no-unknown-member": ["error", { platform }] };
  const messages = await messagesFor({ "a.cjs": code.join("") }, { rules });
  return messages.map(({ message }) => message.replace(/ This is not certain: .*/, ""));
}

const messagesBut = (family) => Object.entries(EXAMPLES).flatMap(([name, [, text]]) => (name === family ? [] : text));

describe("the platform option", () => {
  test("has an example of each family", () => {
    expect(Object.keys(FAMILIES)).toEqual([...Object.keys(EXAMPLES), "tableKey"]);
  });

  test("leaves every family on by default", async () => {
    expect(await messagesWith({})).toEqual(messagesBut(undefined));
  });

  test.each(Object.keys(EXAMPLES))("turns off %s alone", async (family) => {
    expect(await messagesWith({ [family]: false })).toEqual(messagesBut(family));
  });

  test.each([
    [{}, 1],
    [{ tableKey: false }, 0],
    [{ os: false }, 0],
  ])("reports the key of a table only while both of its families are on: %j", async (platform, count) => {
    const rules = { "collector/no-unknown-member": ["error", { platform }] };
    expect(await messagesFor({ "a.cjs": "({ windows: 1 })[process.platform];" }, { rules })).toHaveLength(count);
  });

  test("refuses a family that does not exist", async () => {
    await expect(messagesWith({ protocols: false })).rejects.toThrow(/protocols/);
  });
});

describe("what the platform really gives", () => {
  const domTypes = readFileSync(createRequire(import.meta.url).resolve("typescript/lib/lib.dom.d.ts"), "utf8");
  const tagsOf = (language) =>
    new RegExp(`interface ${language}ElementTagNameMap {[^}]*`).exec(domTypes)[0].match(/(?<=^ +")[^"]+/gm);
  const domEvents = domTypes
    .match(/(?<=^ {4}on)[a-z]+(?=\??: \(\(this)/gm)
    .filter((name) => !name.startsWith("webkit"));
  const dnsCodes = Object.values(dns).filter((value) => typeof value === "string");

  test.each([
    ["error codes", "work.catch((error) => LIST.includes(error.code))", [...Object.keys(constants.errno), ...dnsCodes]],
    ["methods", `require("http").createServer(({ method }) => LIST.includes(method))`, METHODS],
    ["HTML tags", "LIST.includes(document.body.tagName)", tagsOf("HTML").map((name) => name.toUpperCase())],
    ["events", "addEventListener('click', (event) => LIST.includes(event.type))", [...new Set(domEvents)]],
    [
      "node types",
      "({ create: (context) => ({ '*': (node) => LIST.includes(node.type) }) })",
      Object.keys(AST_NODE_TYPES),
    ],
    ["foreign tags", "LIST.includes(document.activeElement.tagName)", [...tagsOf("SVG"), ...tagsOf("MathML")]],
  ])("passes: %s", async (_, code, values) => {
    expect(values.length).toBeGreaterThan(20);
    const lines = values.map((value) => `${code.replace("LIST", JSON.stringify([value]))};\n`);
    expect(await messagesFor({ "a.cjs": lines.join("") })).toEqual([]);
  });
});
