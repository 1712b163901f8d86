import { spawnSync } from "node:child_process";

const REPORT = /collector[/(][a-z-]+\)?\]?$|no-unsafe-enum-comparison\)?\]?$/gm;

/** Runs Node with each command's arguments in turn, `runs` times over, so that a slow spell hits them all alike. */
export function measure(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  return commands.map((_, at) => {
    const medianOf = (key) => median(rounds.map((round) => round[at][key]));
    return { seconds: medianOf("seconds"), megabytes: medianOf("megabytes"), reports: medianOf("reports") };
  });
}

/** Where a command starts further processes, the peak is that of the largest. */
function runOnce({ cwd, args }) {
  const started = performance.now();
  const { error, status, stdout, stderr } = spawnSync("time", ["--format=%M", process.execPath, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw new Error("This benchmark needs GNU time on the PATH", { cause: error });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${stdout.slice(-2000)}${stderr}`);
  const kilobytes = Number(stderr.trim().split("\n").at(-1));
  return { seconds, megabytes: kilobytes / 1024, reports: stdout.match(REPORT)?.length ?? 0 };
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
