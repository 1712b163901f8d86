// What a user adds to each starter: ordinary use of its platform, and a comparison with "bar" that can never hold.
const BROWSER = `localStorage.setItem("language", navigator.language);
  void fetch(new URL("/api", window.location.href)).then((response) => { document.title = response.statusText; });`;

const COLOR = '"red" | "green"';

export const REACT = {
  "src/Light.jsx": `import { useEffect } from "react";
/** @param {{ color: ${COLOR} }} props */
export function Light({ color }) {
  useEffect(() => { ${BROWSER} }, []);
  return <b>{color === "bar" && import.meta.env.MODE}</b>;
}`,
};

export const REACT_TS = {
  "src/Light.tsx": `import { useEffect } from "react";
export function Light({ color }: { color: ${COLOR} }) {
  useEffect(() => { ${BROWSER} }, []);
  return <b>{color === "bar" && import.meta.env.MODE}</b>;
}`,
};

export const VUE = {
  "src/components/Light.vue": `<script setup lang="ts">
import { computed, onMounted } from "vue";
import Plain from "./Plain.vue";
const props = defineProps<{ color: ${COLOR}; options?: RequestInit }>();
const emit = defineEmits<{ change: [color: string] }>();
const isBar = computed(() => props.color === "bar");
onMounted(() => { ${BROWSER} });
</script>
<template>
  <Plain v-if="color === 'bar'" @click="emit('change', color)">{{ isBar }}</Plain>
</template>`,
  "src/components/Plain.vue": `<script setup>
defineProps({ label: String });
const text = defineModel({ type: String });
let clicks = 0;
</script>
<template><input v-model="text" :title="label" @click="clicks++" /></template>`,
};

export const SVELTE = {
  "src/lib/Light.svelte": `<script lang="ts">
  import { onMount } from "svelte";
  import { counter } from "./counter.svelte.js";
  let { color, text = $bindable("") }: { color: ${COLOR}; text?: string } = $props();
  let input: HTMLInputElement;
  const isBar = $derived(color === "bar");
  onMount(() => { input.focus(); ${BROWSER} });
</script>
<input bind:this={input} bind:value={text} />
{#if color === "bar"}<a href="/about">{isBar} {counter.count}</a>{/if}`,
  "src/lib/counter.svelte.js": "export const counter = $state({ count: 0 });",
  "src/lib/user.svelte.ts": 'export const user: { name: string } = $state({ name: "" });',
};

export const NEXT = {
  "app/light/page.js": `import Link from "next/link";
/** @param {{ color: ${COLOR} }} props */
export default function Page({ color }) {
  return <Link href="/">{color === "bar" && process.env.NEXT_PUBLIC_NAME}</Link>;
}`,
  "app/light/language.tsx": `"use client";
import { useEffect } from "react";
export function Language() {
  useEffect(() => { ${BROWSER} }, []);
  return null;
}`,
  "app/api/route.ts": `const isBar = (color: ${COLOR}) => color === "bar";
export async function GET() {
  return Response.json({ isBar: isBar("red"), mode: process.env.NODE_ENV });
}`,
};

export const ASTRO = {
  "src/components/Light.astro": `---
interface Props { color: ${COLOR}; options?: RequestInit }
const { color }: Props = Astro.props;
const response = await fetch(new URL("/api", Astro.url));
const isBar = color === "bar";
---
<b data-status={response.status} data-mode={import.meta.env.MODE}>{isBar}</b>
{color === "bar" && <i>{process.env.NAME}</i>}
<script>
  const bold: HTMLElement | null = document.querySelector("b");
  bold?.focus();
  ${BROWSER}
</script>`,
  "src/content.config.ts": `import { defineCollection } from "astro:content";
export const collections = { posts: defineCollection({}) };`,
};

export const EXPRESS = {
  "routes.js": `const path = require("node:path");
const router = require("express").Router();
/** @param {${COLOR}} color */
const isBar = (color) => color === "bar";
router.get("/user", async (request, response) => {
  const answer = await fetch(process.env.USERS, { signal: AbortSignal.timeout(500) });
  const { password, ...rest } = structuredClone(await answer.json());
  response.render(path.join(__dirname, "user"), { ...rest, id: crypto.randomUUID(), isBar });
});
router.use((error, request, response, _next) => response.sendStatus(500));
if (!process.env.USERS) process.exit(1);
module.exports = router;`,
  "routes.test.js": `const request = require("./test/request");
jest.mock("./routes");
beforeEach(() => jest.resetModules());
test("answers", (done) => { request().get("/").expect(200, done); });`,
  "public/page.js": BROWSER,
  "tmp/generated.js": "debugger;",
};
