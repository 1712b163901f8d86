import { spawnSync } from "node:child_process";
import { devNull } from "node:os";

const REPORT = /collector[/(][a-z-]+\)?\]?$|no-unsafe-enum-comparison\)?\]?$/gm;
const COUNTER = ["valgrind", "--tool=cachegrind", "--cache-sim=no", `--cachegrind-out-file=${devNull}`];

/**
 * Runs Node with each command's arguments in turn, `runs` times over, so that a slow spell hits them all alike.
 * A command's `prepare` is called before each of its runs, and is not timed.
 */
export function measure(commands, { runs, countsInstructions }) {
  const rounds = Array.from({ length: runs }, () => commands.map(timeOnce));
  return commands.map((command, at) => {
    const medians = Object.keys(rounds[0][at]).map((key) => [key, median(rounds.map((round) => round[at][key]))]);
    const isCounted = countsInstructions && !command.timesItself;
    return { ...Object.fromEntries(medians), instructions: isCounted ? countInstructions(command) : undefined };
  });
}

/** Where a command starts further processes, the peak is that of the largest. */
function timeOnce(command) {
  command.prepare?.();
  const started = performance.now();
  const { stdout, stderr } = runNode(command, ["time", "--format=%U %S %M"]);
  const elapsed = (performance.now() - started) / 1000;
  const [user, system, kilobytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return {
    seconds: command.timesItself ? Number(/^seconds: (.*)/m.exec(stdout)[1]) : elapsed,
    processorSeconds: command.timesItself ? NaN : user + system,
    megabytes: kilobytes / 1024,
    reports: stdout.match(REPORT)?.length ?? 0,
  };
}

/** Of all threads and child processes together. One run is enough, since other work on the machine does not count. */
function countInstructions(command) {
  command.prepare?.();
  const { stderr } = runNode(command, [...COUNTER, "--trace-children=yes", "--smc-check=all-non-file"]);
  const counts = [...stderr.matchAll(/I\s+refs:\s+([\d,]+)/g)];
  return counts.reduce((sum, [, digits]) => sum + Number(digits.replaceAll(",", "")), 0);
}

/** `statuses` are the exit codes that mean that the command has run. */
export function runNode({ cwd, args, statuses = [0] }, wrapper = []) {
  const [program, ...rest] = [...wrapper, process.execPath, ...args];
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { error, status, stdout, stderr } = spawnSync(program, rest, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    env,
  });
  if (error) throw new Error(`This benchmark needs the program "${program}" on the PATH`, { cause: error });
  if (!statuses.includes(status))
    throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${stdout.slice(-2000)}${stderr}`);
  return { stdout, stderr };
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
