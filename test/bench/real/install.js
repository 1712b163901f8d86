import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const PACKAGE_FOLDERS = [".", "frontend", "client", "backend", "server"];
/** Large, and without a string that code would compare. */
const LEFT_OUT = /^(?:react-scripts|react-icons|@mui\/icons-material)$/;
const FLAGS = [
  "--ignore-scripts",
  "--legacy-peer-deps",
  "--no-audit",
  "--no-fund",
  "--no-bin-links",
  "--omit=optional",
];

/** Installs what an application imports when it runs, and the types for that. Versions follow its lock, if npm wrote one. */
export function installDependencies(application) {
  for (const cwd of PACKAGE_FOLDERS.map((name) => path.join(application, name))) {
    const file = path.join(cwd, "package.json");
    if (!existsSync(file)) continue;
    const text = readFileSync(file, "utf8");
    const { dependencies, devDependencies } = JSON.parse(text);
    const wanted = {
      dependencies: fromRegistry(dependencies, (name) => !LEFT_OUT.test(name)),
      devDependencies: fromRegistry(devDependencies, (name) => name.startsWith("@types/") || name === "electron"),
    };
    writeFileSync(file, JSON.stringify(wanted));
    // Without git, since npm would run the scripts of a package that it clones.
    execFileSync("npm", ["install", ...FLAGS, "--git=false", "--loglevel=error"], { cwd, stdio: "pipe" });
    writeFileSync(file, text);
  }
}

const fromRegistry = (ranges, isWanted) =>
  Object.fromEntries(Object.entries(ranges ?? {}).filter(([name, range]) => !/[/:]/.test(range) && isWanted(name)));
