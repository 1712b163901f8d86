import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Clones } from "../real/clones.js";
import { readList } from "../real/lists.js";

const PACKAGE_FOLDERS = [".", "frontend", "client", "backend", "server"];
/** Build tools and sets of icons are large, and declare no strings that the code uses. */
const LEFT_OUT = /^(?:react-scripts|@mui\/icons-material|react-icons)$/;
const NEEDED_FOR_TYPES = /^@types\/|^electron$/;

export const readLabels = () => readList("../dependencies/labels.tsv");

/** The applications of the list whose names hold one of the wanted texts, each installed in a folder of its own. */
export function* applications(home, clones, wanted) {
  for (const { repo, commit, folder: inner } of readList("../dependencies/applications.tsv")) {
    if (!wanted.some((text) => repo.includes(text))) continue;
    const folder = path.resolve(home, repo.replace("/", "+"));
    if (!existsSync(folder) && clones) {
      const tree = new Clones(clones, path.join(home, "trees"), wanted).treeOf(repo, commit);
      if (tree) install(path.join(tree, inner), folder);
    }
    if (existsSync(folder)) yield { repo, folder: realpathSync(folder) };
    else console.error(`${repo} is neither installed nor among the clones.`);
  }
}

function install(source, folder) {
  cpSync(source, folder, { recursive: true });
  mkdirSync(path.join(folder, ".git"), { recursive: true });
  for (const manifest of PACKAGE_FOLDERS.map((name) => path.join(folder, name, "package.json")).filter(existsSync)) {
    const text = readFileSync(manifest, "utf8");
    const { dependencies, devDependencies } = JSON.parse(text);
    const slim = {
      dependencies: fromRegistry(dependencies, (name) => !LEFT_OUT.test(name)),
      devDependencies: fromRegistry(devDependencies, (name) => NEEDED_FOR_TYPES.test(name)),
    };
    writeFileSync(manifest, JSON.stringify(slim));
    try {
      const options = ["--ignore-scripts", "--legacy-peer-deps", "--omit=optional", "--no-audit", "--no-bin-links"];
      execFileSync("npm", ["install", ...options], { cwd: path.dirname(manifest), stdio: "pipe" });
    } catch (error) {
      rmSync(folder, { recursive: true });
      throw error;
    }
    writeFileSync(manifest, text);
  }
}

const fromRegistry = (ranges = {}, isWanted) =>
  Object.fromEntries(Object.entries(ranges).filter(([name, range]) => isWanted(name) && !/[/:]/.test(range)));

/** Works on a copy of an application, in which `texts` replace some files. Its dependencies are linked, or missing. */
export function withCopy(folder, { isInstalled, texts = {} }, work) {
  const copy = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-app-")));
  try {
    const installs = [];
    const filter = (source) => path.basename(source) !== "node_modules" || !installs.push(source);
    cpSync(folder, copy, { recursive: true, filter });
    for (const source of isInstalled ? installs : [])
      symlinkSync(source, path.join(copy, path.relative(folder, source)), "junction");
    for (const [file, text] of Object.entries(texts)) writeFileSync(path.join(copy, file), text);
    return work(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
