// What silenced a report of no-unknown-member silences it as a warning too.
import { describe, expect, test } from "vitest";
import { linterIn, messagesFor } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";

const DOUBTFUL = `window.addEventListener("beforeUnload", () => {});`;
const ERRORS = "collector/no-unknown-member";

test("a doubtful finding is a warning that says what it rests on", async () => {
  const [{ ruleId, severity, message }, ...others] = await messagesFor({ "a.js": DOUBTFUL });
  expect({ ruleId, severity, others }).toEqual({ ruleId: "collector/no-stray-string", severity: 1, others: [] });
  expect(message).toMatch(/Did you mean "beforeunload"\? This is not certain: it rests on a near miss/);
});

describe("comments", () => {
  test.each([
    `// eslint-disable-next-line ${ERRORS}\n${DOUBTFUL}`,
    `${DOUBTFUL} // eslint-disable-line ${ERRORS} -- a library's event`,
    `/* eslint-disable ${ERRORS} */\n${DOUBTFUL}`,
    `/* eslint ${ERRORS}: off */\n${DOUBTFUL}`,
    `// eslint-disable-next-line collector/no-stray-string\n${DOUBTFUL}`,
  ])("silence it, and do not count as unused: %s", async (code) => {
    expect(await messagesFor({ "a.js": code })).toEqual([]);
  });

  test("reach no further than they did", async () => {
    const code = `/* eslint-disable ${ERRORS} */\n${DOUBTFUL}\n/* eslint-enable ${ERRORS} */\n${DOUBTFUL}`;
    expect(await messagesFor({ "a.js": code })).toMatchObject([{ line: 4, severity: 1 }]);
  });

  test("are needed by the host, which lists what they suppress", async () => {
    const folder = scratchProject({ "a.js": `${DOUBTFUL} // eslint-disable-line ${ERRORS}` });
    const [{ suppressedMessages }] = await linterIn(folder).lintFiles(["a.js"]);
    expect(suppressedMessages).toMatchObject([{ ruleId: ERRORS }]);
  });
});

test.each([
  { [ERRORS]: "off" },
  { [ERRORS]: ["error", { platform: { event: false } }] },
  { [ERRORS]: ["error", { places: { argument: false } }] },
  { "collector/no-stray-string": ["warn", { allow: ["beforeUnload"] }] },
])("options silence it: %j", async (rules) => {
  expect(await messagesFor({ "a.js": DOUBTFUL }, { rules })).toEqual([]);
});

test("a stray string, which was never an error, does not depend on the other rule", async () => {
  const code = `export const a = (job) => { job.phase = "uploading"; return job.phase === "uplaoding"; };`;
  const messages = await messagesFor({ "a.js": code }, { rules: { [ERRORS]: "off" } });
  expect(messages).toMatchObject([{ ruleId: "collector/no-stray-string" }]);
});
