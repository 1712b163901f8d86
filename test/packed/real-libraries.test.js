// Holds each library's model against the library: the same code is run and linted.
// A line should be reported exactly if no input changes its outcome.
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ASSERTIONS, SCHEMAS, SERVERS } from "./library-scenarios.js";
import { mustRun, npm } from "./package-builds.js";
import { emptyProject, eslintIn, oncePerRun, packedTarball } from "./projects.js";

const STRINGS = ["admin", "member", "ADMIN", "amdin", "guest"];
const CONFIG = 'import collector from "eslint-plugin-collector"; export default [collector.configs.recommended];';

async function projectWith(files) {
  const tarball = await packedTarball();
  const installed = await oncePerRun("real-libraries", (folder) => {
    cpSync(path.join(import.meta.dirname, "real-libraries"), folder, { recursive: true });
    npm(folder, "install", "--ignore-scripts", tarball);
    return folder;
  });
  return emptyProject(
    { ".git/HEAD": "", "package.json": '{ "type": "module" }', "eslint.config.js": CONFIG, ...files },
    installed,
  );
}

/** An array with each check on a line of its own. */
const listOf = (checks) => `[\n${checks.map((check) => `${check},\n`).join("")}]`;

async function reportedAmong(checks, folder, code) {
  const [{ messages }] = await eslintIn(folder).lintFiles(["a.js"]);
  // A stray string is found without the model.
  const reported = messages
    .filter(({ ruleId, messageId }) => /unknown-member|stray-string/.test(ruleId) && messageId !== "stray")
    .map(({ line }) => code.split("\n")[line - 1]);
  return checks.filter((check) => reported.includes(`${check},`));
}

/** `driver` is given the module as `subject`. It gives the outcomes of the checks, once for each input. */
async function runAndLint(checks, code, driver) {
  const folder = await projectWith({ "a.js": code });
  const script = `const subject = (await import("./a.js")).default; console.log(JSON.stringify(await (${driver})(subject)));`;
  const runs = JSON.parse(mustRun(folder, process.execPath, ["--input-type=module", "--eval", script]));
  expect(runs.length).toBeGreaterThan(1);
  const constant = checks.filter((_, at) => runs.every((outcomes) => outcomes[at] === runs[0][at]));
  return { constant, reported: await reportedAmong(checks, folder, code), runs };
}

const givenEach = (inputs) => `async (check) => {
  const runs = [];
  for (const input of ${JSON.stringify(inputs)}) await check(input ?? undefined).then((run) => runs.push(run), () => {});
  return runs;
}`;

describe.each(Object.entries(SCHEMAS))("%s", (_, scenarios) => {
  test.each(scenarios)("scenario %#", async ({ setup, read, isOpen }) => {
    const checks = STRINGS.map((text) => `held === "${text}"`);
    const code = `${setup}
      async function read(input) { ${read} }
      export default async function (input) { const held = await read(input); return ${listOf(checks)}; }`;
    const { constant, reported } = await runAndLint(checks, code, givenEach([...STRINGS, null]));
    expect(reported).toEqual(isOpen ? [] : constant);
    // An open set is open for a reason: it holds one of the strings that are not listed.
    if (isOpen) expect(constant).not.toEqual(checks.slice(2));
  });
});

test.each(Object.entries(SERVERS))("%s", async (_, serverOf) => {
  const tests = ["GET", "POST", "get", "PSOT"].map((name) => `method === "${name}"`);
  const checks = [...tests, 'protocol === "http"', 'protocol === "http:"'];
  const code = serverOf(
    (request) => `(() => { const { method, protocol } = ${request}; return ${listOf(checks)}; })()`,
  );
  const driver = `async (server) => {
    if (!server.listening) await new Promise((resolve) => server.once("listening", resolve));
    const ask = async (method) => (await fetch("http://127.0.0.1:" + server.address().port, { method })).json();
    return Promise.all(["get", "post"].map(ask)).finally(() => server.close().closeAllConnections());
  }`;
  const { reported, runs } = await runAndLint(checks, code, driver);
  expect(reported).toEqual(checks.filter((_, at) => runs.every((outcomes) => !outcomes[at])));
});

test.each(Object.entries(ASSERTIONS))("%s", async (_, { setup, forms }) => {
  const checks = forms.flatMap((form) => STRINGS.map((text) => `passes(() => ${form.replace("?", `"${text}"`)})`));
  const code = `${setup}
    function passes(check) { try { check(); return true; } catch { return false; } }
    /** @param {"admin" | "member"} role */
    export default async function (role) { return ${listOf(checks)}; }`;
  const { constant, reported } = await runAndLint(checks, code, givenEach(["admin", "member"]));
  // A negative assertion is meant.
  expect(reported).toEqual(constant.filter((check) => !check.includes(".not")));
});

// Generating a client downloads an engine. This asks Prisma's own parser for what a client is generated from.
test("prisma", async () => {
  const schema = `datasource db {\n provider = "postgresql"\n }
    enum Role {\n admin @map("ADMIN")\n member\n }
    model User {\n id Int @id\n role Role\n }`;
  const folder = await projectWith({ "prisma/schema.prisma": schema });
  const { get_dmmf: describeClient } = createRequire(path.join(folder, "a.js"))("@prisma/prisma-schema-wasm");
  const { enumTypes, inputObjectTypes } = JSON.parse(describeClient(JSON.stringify({ prismaSchema: schema }))).schema;
  const { values } = enumTypes.model.find(({ name }) => name === "Role");
  const { fields: operators } = inputObjectTypes.prisma.find(({ name }) => name === "EnumRoleFilter");

  const checksOf = (text) => [
    `user.role === "${text}"`,
    ...operators.map(({ name, inputTypes: [{ isList }] }) => {
      const given = JSON.stringify(isList ? [text] : text);
      return `prisma.user.count({ where: { role: { ${name}: ${given} } } })`;
    }),
  ];
  const checks = STRINGS.flatMap(checksOf);
  const code = `import { PrismaClient } from "@prisma/client";
    const prisma = new PrismaClient();
    const user = await prisma.user.findFirst();
    export default ${listOf(checks)};`;
  const linted = await projectWith({ "prisma/schema.prisma": schema, "a.js": code });
  expect(await reportedAmong(checks, linted, code)).toEqual(
    STRINGS.filter((text) => !values.includes(text)).flatMap(checksOf),
  );
});
