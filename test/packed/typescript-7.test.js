import { beforeAll, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { npm } from "./package-builds.js";
import { installedProject, runCollector, runEslint } from "./projects.js";

let project;
beforeAll(async () => {
  project = await installedProject(["eslint@10", "typescript@7"], {
    "tsconfig.json": "{}",
    "a.ts": 'enum Color { Red = "red" }\nexport const isBar = (color: Color) => color === "bar";\nPromise.resolve();\n',
  });
});

test("beside TypeScript 7, init writes a config that lints TypeScript, with types", () => {
  expect(runCollector(project, "init")).toMatchObject({ status: 0, stdout: expect.not.stringContaining("TypeScript") });
  expect(runEslint(project, "a.ts").stdout).toMatch(/collector\/no-unknown-member[^]*no-floating-promises/);
});

test("a typescript-eslint that sees only TypeScript 7 gets the remedy, and the remedy works", () => {
  writeFiles(project, {
    "own.config.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, use: "use typescript-eslint ^8 :base prefer-enum-initializers -files *.ts" });`,
    "b.ts": "export enum A { B }",
  });
  npm(project, "install", "--save-dev", "--legacy-peer-deps", "typescript-eslint@8");
  const { stderr } = runEslint(project, "--config", "own.config.js", "b.ts");
  expect(stderr).toMatch(/TypeScript 7\.[\d.]+ is installed, and typescript-eslint needs the API of TypeScript 6/);
  expect(stderr).not.toMatch(/does not support|dist/);

  const [, command] = /or run: npm (.*)/.exec(stderr);
  npm(project, ...command.replaceAll('"', "").split(" "));
  expect(runEslint(project, "--config", "own.config.js", "b.ts").stdout).toContain("prefer-enum-initializers");
});
