import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { mustRun } from "../packed/package-builds.js";
import { emptyProject, packedTarball } from "../packed/projects.js";
import { COLLECTION_MODULE } from "./configs.js";
import { REPORTS, SOURCES } from "./fixture.js";
import { installedFile, projectIn } from "./installs.js";
import { eslintReports, withFirstSuggestion } from "./linters.js";

const APPS = ["admin", "web"];
const manifest = (name, fields) => JSON.stringify({ name, version: "1.0.0", type: "module", ...fields });

/** The fixture, with its enums taken from another package of the workspace. */
function appFiles(name) {
  const dependencies = { "@acme/enums": "workspace:*", "@acme/lint": "workspace:*", eslint: "10.17.0" };
  const files = {
    "package.json": manifest(name, { dependencies }),
    "eslint.config.js": 'export { default } from "@acme/lint";',
  };
  for (const file of ["regions.json", "src/lamp.ts", "src/light.ts", "src/shop.js"])
    files[file] = SOURCES[file].replace(/"(?:@|\.)\/(color|size)(?:\.js)?"/, '"@acme/enums/$1"');
  return Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]);
}

/** A message names the file of its enum, as seen from where ESLint runs. */
function reportsWithEnumsIn(folder) {
  const moved = (message) =>
    typeof message === "string" ? message.replace("src/color.ts", `${folder}/color.ts`) : message;
  return REPORTS.map((report) => ({ ...report, message: moved(report.message) }));
}

let root;
beforeAll(async () => {
  const dependencies = {
    eslint: "10.17.0",
    "eslint-plugin-collector": `file:${await packedTarball()}`,
    typescript: "6.0.3",
    "typescript-eslint": "8.76.0",
  };
  root = emptyProject({
    "package.json": manifest("root", { dependencies: { eslint: "10.17.0" } }),
    "pnpm-workspace.yaml": 'packages: ["*"]\nhoist: false\n',
    "regions.json": SOURCES["regions.json"],
    "lint/package.json": manifest("@acme/lint", { exports: "./index.js", dependencies }),
    "lint/index.js": COLLECTION_MODULE,
    "enums/package.json": manifest("@acme/enums", { exports: { "./color": "./color.ts", "./size": "./size.js" } }),
    "enums/color.ts": SOURCES["src/color.ts"],
    "enums/size.js": SOURCES["src/size.js"],
    ...Object.fromEntries(APPS.flatMap(appFiles)),
  });
  const pnpm = installedFile(await projectIn("newest", {}), "pnpm/bin/pnpm.cjs");
  mustRun(root, process.execPath, [pnpm, "install", "--prefer-offline", "--ignore-scripts"]);
});

test.for(APPS)("the package %s of a pnpm workspace gets the reports from the shared collection and enum", (app) => {
  expect(eslintReports(path.join(root, app))).toEqual(reportsWithEnumsIn("../enums"));
});

test("one run from the root lints every package", () => {
  const expected = APPS.flatMap((app) =>
    reportsWithEnumsIn("enums").map((report) => ({ ...report, file: `${app}/${report.file}` })),
  );
  expect(eslintReports(root, APPS)).toEqual(expected);
});

test("a suggestion imports the enum by its package's name", () => {
  expect(withFirstSuggestion(path.join(root, "web"), "src/lamp.ts")).toContain(
    'import { Color } from "@acme/enums/color";',
  );
});
