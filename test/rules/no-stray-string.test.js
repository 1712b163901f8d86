import { expect, test } from "vitest";
import { messagesFor } from "../support/linter.js";

const WRITER = 'export const stop = (device) => { device.state = "unavailable"; };\n';
const SLIP = "export const isLocked = (heater) => heater.state === 'unavalable';\n";

test("it warns, and suggests the string in the file's own quotes, but does not fix", async () => {
  const [message, ...others] = await messagesFor({ "offline.js": WRITER, "dial.js": SLIP });
  expect(others).toEqual([]);
  expect(message).toMatchObject({ severity: 1, suggestions: [{ fix: { text: "'unavailable'" } }] });
  expect(message).not.toHaveProperty("fix");
});

test.each([
  [
    { "offline.js": WRITER, "dial.js": SLIP },
    '"unavalable" is written nowhere in this project; "unavailable" is, at offline.js:1.',
  ],
  [
    { "a.js": 'log("unavailable");', "src/offline.js": `\n${WRITER}`, "dial.js": SLIP },
    '"unavalable" is written nowhere in this project; "unavailable" is, in 2 places such as src/offline.js:2.',
  ],
  [
    { "a.js": 'f(a.state === "unavailable", b.state === "unavailable");', "dial.js": SLIP },
    '"unavalable" is written nowhere in this project; "unavailable" is compared in 2 places such as a.js:1.',
  ],
  [
    { "a.js": 'bus.on("cart:updated", run);', "b.js": 'bus.emit("cart:udpated");' },
    '"cart:udpated" is listened for nowhere in this project; "cart:updated" is, at a.js:1.',
  ],
])("the message shows the evidence: %#", async (files, expected) => {
  expect((await messagesFor(files)).map(({ message }) => message)).toEqual([expected]);
});

test.each([
  [["unavalable"], 0],
  [["unavailable"], 1],
])("allow: %j", async (allow, count) => {
  const rules = { "collector/no-stray-string": ["warn", { allow }] };
  expect(await messagesFor({ "offline.js": WRITER, "dial.js": SLIP }, { rules })).toHaveLength(count);
});

test("the message names the enum and the place that tied the value", async () => {
  const messages = await messagesFor({
    ".git/HEAD": "",
    "kinds.js": `export const Kinds = { EPIC: "epic", STORY: "story" };\nexport const is = (card) => card.kind === Kinds.EPIC;`,
    "a.js": `export const isTask = (card) => card.kind === "task";`,
  });
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /^"task" is not a member of Kinds\..* `card.kind` meets its members elsewhere, as at kinds.js:2\./,
    ),
  ]);
});
