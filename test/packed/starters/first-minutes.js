import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../../support/scratch.js";
import { mustRun } from "../package-builds.js";
import { emptyProject, packedTarball, runCollector, runEslint } from "../projects.js";
import { standardTools } from "../standard-tools.js";
import { STARTERS } from "./starters.js";

const ADD = { npm: "npm install -D", pnpm: "pnpm add -D" };

/** Runs a command as a user would type it, with pnpm at hand. */
function type(cwd, tools, command) {
  const env = {
    PATH: [path.join(tools, ".bin"), process.env.PATH].join(path.delimiter),
    npm_config_audit: "false",
    npm_config_ignore_scripts: "true",
    npm_config_prefer_offline: "true",
  };
  mustRun(cwd, "sh", ["-c", command], env);
}

function reportsIn(cwd) {
  const { status, stdout, stderr } = runEslint(cwd, "--format", "json");
  expect({ stderr, hasRun: status < 2 }).toEqual({ stderr: "", hasRun: true });
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.relative(cwd, filePath)}:${line} ${ruleId ?? message}`),
  );
}

/** Does what a new user does: makes the project, installs the plugin, runs init and its command, and lints. */
export function testFirstMinutes(manager, names) {
  describe.each(names)(`the %s starter under ${manager}`, (name) => {
    const { generate, tags, sources } = STARTERS[name];
    let cwd, outcome;

    beforeAll(async () => {
      const tools = await standardTools();
      cwd = emptyProject({});
      generate(cwd, tools);
      type(cwd, tools, `${ADD[manager]} eslint@10.17.0 "${await packedTarball()}"`);
      outcome = JSON.parse(runCollector(cwd, "init", "--json").stdout);
      type(cwd, tools, outcome.install);
    });

    test("init picks the tags that fit, and speaks to the package manager in use", () => {
      expect(outcome).toMatchObject({ tags, install: expect.stringContaining(ADD[manager]) });
    });

    test("the untouched project gets no report", () => {
      expect(reportsIn(cwd)).toEqual([]);
    });

    test('ordinary code gets no report, and each comparison with "bar" gets one', () => {
      writeFiles(cwd, sources);
      const faults = Object.entries(sources).flatMap(([file, text]) =>
        text
          .split("\n")
          .flatMap((line, index) => (/=== .bar/.test(line) ? `${file}:${index + 1} collector/no-unknown-member` : [])),
      );
      expect(faults).not.toEqual([]);
      expect(reportsIn(cwd).sort()).toEqual(faults.sort());
    });
  });
}
