import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { withStrings } from "./with-strings.js";

const CLI = path.resolve(import.meta.dirname, "../../../dist/cli.js");
const GROUPS = 5;
/** Wall time would also count the other work of a busy machine. */
const PRINTS_CPU_TIME = `data:text/javascript,import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.error("cpu", process.cpuUsage().user + process.cpuUsage().system));`;

function cli(cwd, ...args) {
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", PRINTS_CPU_TIME, CLI, ...args, "--json"], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (stdout === "") throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { json: JSON.parse(stdout), time: Number(/cpu (\d+)\s*$/.exec(stderr)[1]) };
}

function rawComparisons(folder) {
  const { json, time } = cli(folder, "scan", "--strict", "--no-cache");
  return {
    time,
    count: json.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId?.endsWith("no-raw-comparison"))
      .length,
  };
}

/** Those of the top folder, and of the folders in it. */
function configsIn(folder) {
  const folders = [".", ...readdirSync(folder).filter((name) => name !== "node_modules")];
  return folders.flatMap(
    (name) =>
      ["tsconfig.app.json", "tsconfig.json"].map((config) => path.join(folder, name, config)).find(existsSync) ?? [],
  );
}

/** The key leaves out the line, which an import moves, and the wording, which names types. */
function errorsOfTsc(folder) {
  return configsIn(folder).flatMap((config) => {
    const tsc = createRequire(config).resolve("typescript/lib/tsc.js");
    const args = [tsc, "-p", config, "--noEmit", "--skipLibCheck", "--pretty", "false"];
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
    const errors = [...stdout.matchAll(/^(?:(.*)\(\d+,\d+\): )?error (TS\d+).*/gm)];
    // After an error in the syntax or the config, tsc checks no types, and could find nothing new.
    if (errors.some(([, , code]) => /^TS(?:100\d|1109|1128|5\d{3}|6046)$/.test(code)))
      throw new Error(`tsc cannot check ${config}:\n${stdout.slice(0, 500)}`);
    return errors.map(([line, file, code]) => ({ line, key: `${file} ${code}` }));
  });
}

function newErrors(before, after) {
  const old = before.map(({ key }) => key);
  return after.filter(({ key }) => !old.includes(key) || !old.splice(old.indexOf(key), 1)).map(({ line }) => line);
}

function copyOf(tree, isInstalled) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-extract-")));
  const filter = (source, target) => {
    if (isInstalled && path.basename(source) === "node_modules") symlinkSync(source, target, "junction");
    return !["node_modules", ".git"].includes(path.basename(source));
  };
  cpSync(tree, folder, { recursive: true, filter });
  mkdirSync(path.join(folder, ".git"));
  return folder;
}

/** Extracts the largest groups in a copy of a tree. */
export function tryOn(tree, isInstalled) {
  const folder = copyOf(tree, isInstalled);
  try {
    const isCompiled = isInstalled && configsIn(folder).length > 0;
    const errors = isCompiled && errorsOfTsc(folder);
    const listing = cli(folder, "extract");
    const before = rawComparisons(folder);
    const groups = listing.json
      .slice(0, GROUPS)
      .map((group) => ({ ...group, change: cli(folder, "extract", group.name, "--write").json }));
    const enums = groups.map(({ change }) => change);
    const changed = [...new Set(enums.flatMap((change) => change.changed))];
    const differs = (file) => {
      const [old, now] = [tree, folder].map((root) =>
        existsSync(path.join(root, file)) ? readFileSync(path.join(root, file), "utf8") : "",
      );
      return withStrings(file, old, enums) !== withStrings(file, now, enums);
    };
    const faults = [
      ...changed.filter(differs).map((file) => `${file} has another syntax tree`),
      ...(isCompiled ? newErrors(errors, errorsOfTsc(folder)) : []),
    ];
    const after = rawComparisons(folder).count;
    return {
      groups,
      faults,
      isCompiled,
      changedFiles: changed.length,
      before: before.count,
      after,
      ratio: listing.time / before.time,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
