import { describe, expect, test } from "vitest";
import { lint } from "./standard-tools.js";

const COMPONENTS = {
  vue: (code, lang = "ts") => `<script setup lang="${lang}">\n${code}\n</script>\n<template><b /></template>`,
  svelte: (code, lang = "ts") => `<script lang="${lang}">\n${code}\n</script>\n<b></b>`,
  astro: (code) => `---\n${code}\n---\n<b />`,
};

const CODE = `function first(list?: NodeListOf<Element>, _unused?: string) { return list![0]; }
  Promise.resolve(first() as any);`;
const [ANY, FLOATING, NON_NULL] = ["no-explicit-any", "no-floating-promises", "no-non-null-assertion"].map(
  (name) => `@typescript-eslint/${name}`,
);

test.each(Object.keys(COMPONENTS))(
  "the scripts of %s get typescript-eslint's rules, and with strict more",
  async (tag) => {
    const files = { [`a.${tag}`]: COMPONENTS[tag](CODE) };
    expect(await (await lint([`:${tag}`], files))(`a.${tag}`)).toEqual([ANY]);
    expect(await (await lint([`:${tag}`, ":strict"], files))(`a.${tag}`)).toEqual([ANY, NON_NULL]);
  },
);

describe.each(["vue", "svelte"])("%s with typed", (tag) => {
  test.each([
    ["src", [ANY, FLOATING]],
    [`src/**/*.${tag}`, [ANY, FLOATING]],
    ["src/**/*.ts", [ANY]],
  ])("has types only for what the tsconfig includes: %s", async (include, rules) => {
    const reported = await lint([":typed", `:${tag}`], {
      "tsconfig.json": JSON.stringify({ include: [include] }),
      [`src/a.${tag}`]: COMPONENTS[tag](CODE),
      [`src/plain.${tag}`]: COMPONENTS[tag]("Promise.resolve(unknown);", "js"),
      [`other/a.${tag}`]: COMPONENTS[tag](CODE),
    });
    expect(await reported(`src/a.${tag}`)).toEqual(rules);
    expect(await reported(`src/plain.${tag}`)).toEqual(["no-undef"]);
    expect(await reported(`other/a.${tag}`)).toEqual([ANY]);
  });
});

test("the <script> of an Astro page is linted, also with typed", async () => {
  const files = { "tsconfig.json": "{}", "a.astro": `<script>\n${CODE}\n</script>` };
  expect(await (await lint([":typed", ":astro"], files))("a.astro")).toEqual([ANY]);
});

test("without their tags, components are left alone", async () => {
  const reported = await lint([":typed", ":strict"], { "tsconfig.json": "{}", "a.vue": COMPONENTS.vue(CODE) });
  expect(await reported("a.vue")).toEqual([expect.stringContaining("no matching configuration")]);
});

test.each([
  ["^2.7.0", []],
  ["^3.5.0", ["vue/no-deprecated-destroyed-lifecycle"]],
])("vue2 allows Vue 2's hooks only in a package that depends on it: %s", async (vue, rules) => {
  const reported = await lint([":vue2"], {
    "package.json": JSON.stringify({ dependencies: { vue } }),
    "a.vue": "<script>\nexport default { destroyed() {} };\n</script>\n<template><b /></template>",
  });
  expect(await reported("a.vue")).toEqual(rules);
});
