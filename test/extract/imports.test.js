// `extract` and `scan --fix-suggestions` write an import in the same place.
import { expect, test } from "vitest";
import { repository } from "../cli/scan-fixtures.js";

const MEMBERS = `Object.freeze({ Paid: "paid", Lost: "lost" })`;
const IMPORT = `import { OrderStatus } from "./status.js";`;
const getCode = (paid) => `export const isPaid = (order) => order.status === ${paid};\n`;

const ABOVE_IMPORT = [
  "/** @jsxImportSource preact */",
  // In two parts, or Vitest would obey it.
  "/** @jest-" + "environment jsdom */",
  "/** @flow */",
  "// @ts-nocheck",
  "// @refresh reset",
  "// SPDX-License-Identifier: MIT",
  "/* globals app */",
  '/// <reference types="node" />',
  "#!/usr/bin/env node",
];
const BELOW_IMPORT = ["/** Whether it is paid. */", "// eslint-disable-next-line no-undef", "// @ts-expect-error\n"];

test.each([
  ["extract", "OrderStatus", "--write"],
  ["scan", "--fix", "--fix-suggestions"],
])("%s keeps a file's pragmas above its first import, and other comments with their code", (...command) => {
  const comments = [...ABOVE_IMPORT, ...BELOW_IMPORT];
  const project = repository({
    "status.js": `export const OrderStatus = ${MEMBERS};\n`,
    ...Object.fromEntries(comments.map((comment, at) => [`${at}.jsx`, `${comment}\n${getCode('"paid"')}`])),
  });
  project.cli(...command);
  expect(comments.map((_, at) => project.read(`${at}.jsx`))).toEqual([
    ...ABOVE_IMPORT.map((comment) => `${comment}\n${IMPORT}\n\n${getCode("OrderStatus.Paid")}`),
    ...BELOW_IMPORT.map((comment) => `${IMPORT}\n\n${comment}\n${getCode("OrderStatus.Paid")}`),
  ]);
});

test.each([
  ["extract", "OrderStatus", "--write"],
  ["scan", "--fix", "--fix-suggestions"],
])("%s adds a require after the setup calls, and none where a file may run without one", (...command) => {
  const code = `exports.isPaid = (order) => order.status === "paid";\n`;
  const unchanged = {
    "umd.js": `if (typeof exports === "object") ${code}`,
    "script.js": `// It exports nothing.\n${code.replace("exports.", "var ")}`,
  };
  const project = repository({
    "package.json": '{ "name": "app" }',
    "status.js": `const OrderStatus = ${MEMBERS};\nmodule.exports = { OrderStatus };\n`,
    "a.js": `require("dotenv").config();\n${code}`,
    ...unchanged,
  });
  project.cli(...command);
  expect(project.read("a.js")).toContain(`.config();\nconst { OrderStatus } = require("./status");\n`);
  for (const [name, text] of Object.entries(unchanged)) expect(project.read(name)).toBe(text);
});

test.each([
  ["extract", "OrderStatus", "--write"],
  ["scan", "--fix", "--fix-suggestions"],
])("%s imports no name that would hide a component of the template", (...command) => {
  const getComponent = (tag) =>
    `<script setup>\nconst isPaid = (order) => order.status === "paid";\n</script>\n<template><${tag} /></template>\n`;
  const project = repository({
    "status.js": `export const OrderStatus = ${MEMBERS};\n`,
    "A.vue": getComponent("order-status"),
    "B.vue": getComponent("order-list"),
  });
  project.cli(...command);
  expect(project.read("A.vue")).toBe(getComponent("order-status"));
  expect(project.read("B.vue")).toContain(IMPORT);
});

test.each([
  ["extract", "OrderStatus", "--write"],
  ["scan", "--fix", "--fix-suggestions"],
])("%s imports first what a hoisted function needs in a cycle", (...command) => {
  const getMain = (paid, lost) =>
    `import "./b.js";\nexport function isDone(order) { return order.status === ${paid} || order.status === ${lost}; }\n`;
  const project = repository({
    "status.js": `export const OrderStatus = ${MEMBERS};\n`,
    "main.js": getMain('"paid"', '"lost"'),
    "b.js": `import { isDone } from "./main.js";\nisDone({});\n`,
  });
  project.cli(...command);
  expect(project.read("main.js")).toBe(`${IMPORT}\n${getMain("OrderStatus.Paid", "OrderStatus.Lost")}`);
});
