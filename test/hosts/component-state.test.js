// What a template or a parent component can write. Only a string that begins with "wrong" may be reported.
import { expect, test } from "vitest";
import { componentConfig, OXLINT_CONFIG } from "./configs.js";
import { SOURCES } from "./fixture.js";
import { projectIn } from "./installs.js";
import { eslintReports, oxlintReports } from "./linters.js";

const COMPONENTS = {
  "src/setup.vue": `<script setup>
import { Size } from "./size.js";
let mode = "view";
let size = Size.Small;
const form = { kind: "own" };
const { tone = "warm" } = defineProps({ tone: String });
const isTiny = (given) => given === "tiny";
isTiny(Size.Small);
const all = () => [mode === "edit", size === "huge", form.kind === "typed", tone === "cold"];
const isOdd = () => process.platform === "wrong-platform";
</script>
<template><input v-model="form.kind" @click="mode = 'edit'; size = 'huge'; isTiny('tiny')" /></template>`,

  "src/typed.vue": `<script setup generic="T extends Array<string>" lang="ts">
/** @param {"in" | "out"} way A comment has no say in TypeScript. */
const isRound = (way: string) => way === "round";
import type { Color } from "@/color";
const props = withDefaults(defineProps<{ color: Color; tone?: string }>(), { tone: "warm" });
const all = () => [props.tone === "cold", props.color === "wrong-prop"];
</script>`,

  "src/legacy.svelte": `<script>
import { Size } from "./size.js";
export let tone = "warm";
let text = "";
const size = Size.Small;
$: label = text === "typed" ? "long" : "short";
$: all = [tone === "cold", label === "other", size === "wrong-size"];
</script>
<input bind:value={text} />
{#each shoes as { size }}{size === "wide"}{/each}
{#await shoe then size}{size === "wide"}{/await}
<Shoe let:size>{size === "wide"}</Shoe>`,

  "src/runes.svelte": `<script lang="ts">
let { tone = "warm", text = $bindable("") } = $props();
let mode = $state("view");
const form = $state({ kind: "own" });
const all = $derived([tone === "cold", text === "typed", mode === "edit", form.kind === "other"]);
</script>
<button onclick={() => (mode = "edit")}>{all}</button>`,

  "src/typed-props.svelte": `<script lang="ts">
import type { Color } from "@/color";
let { color, tone = "warm" }: { color: Color; tone?: string } = $props();
const all = $derived([tone === "cold", color === "wrong-rune"]);
</script>`,
};

const WRONG = Object.values(COMPONENTS).flatMap((text) => text.match(/"wrong-\w+"/g) ?? []);

test.for([
  ["ESLint", componentConfig(), eslintReports],
  ["ESLint with type information", componentConfig({ typed: true }), eslintReports],
  ["oxlint", OXLINT_CONFIG, oxlintReports],
])("in %s, state and props give no false alarm", async ([, config, lint]) => {
  const cwd = await projectIn("newest", { ...SOURCES, ...COMPONENTS, ...config });
  const reports = lint(cwd, Object.keys(COMPONENTS)).filter(({ rule }) => rule !== "no-raw-comparison");
  expect(reports.map(({ at }) => at).sort()).toEqual(WRONG.toSorted());
});
