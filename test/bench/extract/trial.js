import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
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

/** Without their lines, which an import moves, and their wording, which names types. */
function errorsOfTsc(folder) {
  const tsc = createRequire(path.join(folder, "index.js")).resolve("typescript/lib/tsc.js");
  const config = existsSync(path.join(folder, "tsconfig.app.json")) ? "tsconfig.app.json" : "tsconfig.json";
  const { stdout } = spawnSync(process.execPath, [tsc, "-p", config, "--noEmit", "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return [...stdout.matchAll(/^(?:(.*)\(\d+,\d+\): )?error (TS\d+).*/gm)].map(([line, file, code]) => ({
    line,
    key: `${file} ${code}`,
  }));
}

function newErrors(before, after) {
  const old = before.map(({ key }) => key);
  return after.filter(({ key }) => !old.includes(key) || !old.splice(old.indexOf(key), 1)).map(({ line }) => line);
}

function copyOf(tree) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-extract-")));
  const filter = (source, target) => {
    if (path.basename(source) === "node_modules" && existsSync(path.join(source, ".bin")))
      symlinkSync(source, target, "junction");
    return !["node_modules", ".git"].includes(path.basename(source));
  };
  cpSync(tree, folder, { recursive: true, filter });
  mkdirSync(path.join(folder, ".git"));
  return folder;
}

/** Extracts the largest groups in a copy of a tree. */
export function tryOn(tree, isInstalled) {
  const folder = copyOf(tree);
  try {
    const isCompiled = isInstalled && existsSync(path.join(folder, "tsconfig.json"));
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
