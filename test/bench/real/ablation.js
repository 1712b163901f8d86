// Switches off each detector and each exemption in turn, and tells in how many repositories that changes a report.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { build } from "esbuild";

// Inside the package, so that the bundle finds its dependencies and its own name.
const PROBE = path.resolve(import.meta.dirname, "../../../dist/ablation-probe.js");

/** `rows` are `{ repo, tree }`. */
export async function ablate(rows) {
  const entryPoints = [path.join(import.meta.dirname, "ablation-probe.js")];
  await build({ entryPoints, outfile: PROBE, bundle: true, format: "esm", platform: "node", packages: "external" });
  const changes = rows.flatMap(({ repo, tree }) => {
    const printed = execFileSync(process.execPath, [PROBE], { cwd: tree, encoding: "utf8", maxBuffer: 2 ** 30 });
    return printed.split("\n").flatMap((line) => (line ? { repo, ...JSON.parse(line) } : []));
  });
  const byPart = new Map();
  for (const change of changes) {
    const { repo, file, line, value, exemption, detector, level, without = "none" } = change;
    const part = exemption ? `exemption: ${exemption}` : `detector: ${detector}`;
    if (!byPart.has(part)) byPart.set(part, []);
    byPart.get(part).push(repo);
    console.log([part, `${level} > ${without}`, repo, `${file}:${line}`, value].join("\t"));
  }
  const totals = [...byPart].map(([part, repos]) => ({
    part,
    repositories: new Set(repos).size,
    reports: repos.length,
  }));
  console.table(totals.sort((a, b) => a.repositories - b.repositories));
}
