import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { messageOf } from "../../shared/data.js";
import { Fault } from "../../collection/errors/fault.js";
import { detailsOf } from "../../collection/model/origin.js";
import { declaredNames, enclosingPackage, type Manifest } from "../../collection/packages/installed.js";
import { displayPath, kindOfPath } from "../../shared/paths.js";
import { distinctPins } from "../../collection/packages/pins.js";
import type { Collection } from "../../collection/model/types.js";
import { quote } from "../../collection/errors/wording.js";
import { TAGS } from "../../../configs/tags/index.js";
import type { Signs } from "../../../configs/tags/tag.js";

export function fittingTags(dir: string): string[] {
  const manifest: Manifest = enclosingPackage(dir)?.manifest ?? {};
  const declared = declaredNames(manifest);
  const names = readdirSync(dir);
  const fits = ({ packages, files, keys = [] }: Signs) =>
    declared.some((name) => packages?.test(name)) ||
    names.some((name) => files?.test(name)) ||
    keys.some((key) => key in manifest);
  const tags = TAGS.flatMap(({ name, signs = {} }) => (fits(signs) ? name : []));
  // Web apps state `engines` for their build, so it only counts where nothing points to a browser.
  const statesNode = Object.hasOwn(manifest.engines ?? {}, "node") && !tags.includes("browser");
  return TAGS.map(({ name }) => name).filter((tag) => tags.includes(tag) || (tag === "node" && statesNode));
}

/** Where the new config goes. Throws rather than overwrite or shadow a config that is there. */
export function starterFile(given: string | undefined): string {
  const dir = path.dirname(path.resolve(given ?? "eslint.config.js"));
  if (kindOfPath(dir) !== "folder") throw new Fault(`The folder ${displayPath(dir)} does not exist. Create it first.`);
  const isTaken = (name: string) =>
    given === undefined ? /^eslint\.config\.[cm]?[jt]s$/.test(name) : name === path.basename(given);
  const taken = readdirSync(dir).find(isTaken);
  if (taken !== undefined) {
    throw new Fault(
      `${displayPath(path.join(dir, taken))} already exists, and init never overwrites. ` +
        `Move it away, or extend eslint-plugin-collector/standard in it.`,
    );
  }
  return path.resolve(given ?? (isModuleScope(dir) ? "eslint.config.js" : "eslint.config.mjs"));
}

function isModuleScope(dir: string): boolean {
  return enclosingPackage(dir)?.manifest.type === "module";
}

export function writeStarter(file: string, tags: readonly string[]): void {
  const picks = ["default", ...tags].map((tag) => quote(`:${tag}`)).join(", ");
  const isCommonJs = file.endsWith(".cjs") || (file.endsWith(".js") && !isModuleScope(path.dirname(file)));
  const text = isCommonJs
    ? `const standard = require("eslint-plugin-collector/standard");\n\nmodule.exports = standard.pick(${picks});\n`
    : `import standard from "eslint-plugin-collector/standard";\n\nexport default standard.pick(${picks});\n`;
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw new Fault(`Cannot write ${displayPath(file)}: ${messageOf(error)}`);
  }
}

/** What the project must add for the tags: the peers of the collection's package, and that package itself. */
export function packagesToInstall(
  standard: Collection,
  tags: readonly string[],
  dir: string,
): { name: string; range: string }[] {
  const { members, dir: home } = detailsOf(standard);
  const own = enclosingPackage(home)?.manifest;
  const bundled = declaredNames(own, ["dependencies"]);
  const declared = declaredNames(enclosingPackage(dir)?.manifest);
  const needed = members.filter(
    ({ name, entry }) => entry.tags.some((tag) => tag === "default" || tags.includes(tag)) && !bundled.includes(name),
  );
  return distinctPins(needed).filter(({ name, status }) => !declared.includes(name) || status === "mismatch");
}
