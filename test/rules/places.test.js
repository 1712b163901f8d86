import { expect, test } from "vitest";
import { messagesFor } from "../support/linter.js";

const TYPED = `/** @param {"red" | "green"} color */ const paint = (color) => color;`;

test.each([
  ["argument", { "a.js": `${TYPED} paint("bar");` }],
  ["assignment", { "a.js": `/** @type {"red" | "green"} */ export let color = "bar";` }],
  ["return", { "a.js": `/** @returns {"red" | "green"} */ export const pick = () => "bar";` }],
  ["default", { "a.js": `/** @param {"red" | "green"} color */ export const paint = (color = "bar") => color;` }],
  [
    "attribute",
    { "a.jsx": `/** @param {{ color: "red" | "green" }} props */ const Dot = (props) => props; <Dot color="bar" />;` },
  ],
  ["key", { "a.js": `export const CODES = { OK: 200, GONE: 410 }; CODES.LOST;` }],
  [
    "filter",
    {
      "a.js": `import { model, Schema } from "mongoose"; model("Lamp", new Schema({ color: { type: String, enum: ["red", "green"] } })).find({ color: "bar" });`,
    },
  ],
  ["assertion", { "a.ts": `declare const color: "red" | "green"; expect(color).toBe("bar");` }],
  [
    "template",
    {
      "a.vue": `<script setup lang="ts">defineProps<{ color: "red" | "green" }>();</script><template><p v-if="color === 'bar'" /></template>`,
    },
  ],
])("the option places.%s turns its reports off", async (place, files) => {
  const rules = { "collector/no-unknown-member": ["error", { places: { [place]: false } }] };
  expect(await messagesFor(files)).toMatchObject([{ messageId: "outside" }]);
  expect(await messagesFor(files, { rules })).toEqual([]);
});

test.each([
  ["a type", { "tone.ts": `\nexport type Tone = "warm" | "cool";` }, " It is declared in tone.ts:2."],
  ["an enum", { "tone.ts": `\n\nexport enum Tone { Warm = "warm" }` }, " It is declared in tone.ts:3."],
  ["a comment", { "tone.js": `/** @typedef {"warm" | "cool"} Tone */ export {};` }, " It is declared in tone.js."],
])("a message says where %s in another file declares the set", async (_, files, ending) => {
  const user = `import type { Tone } from "./tone"; export const a = (tone: Tone) => tone === "tepid";`;
  const [{ message }] = await messagesFor({ ...files, "a.ts": user });
  expect(message.slice(-ending.length)).toBe(ending);
});
