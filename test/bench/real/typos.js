import { writeFileSync } from "node:fs";
import path from "node:path";
import { constantKeysIn } from "./constant-keys.js";
import { productFiles, withCopyOf } from "./files.js";
import { printShares } from "./lists.js";
import { catches } from "./scan.js";

/** JavaScript applications of the tuning set that read many constants. */
const APPLICATIONS = [
  "advplyr/audiobookshelf",
  "betaflight/betaflight-configurator",
  "buildkite/frontend",
  "electerm/electerm",
  "FlowFuse/flowfuse",
  "FreeTubeApp/FreeTube",
  "GladysAssistant/Gladys",
  "Lissy93/dashy",
  "LLK/scratch-gui",
  "Mintplex-Labs/anything-llm",
];
const TYPOS_PER_APPLICATION = 100;

/** Swaps two letters of the key in `Table.KEY`, at places spread evenly over a copy of each application. */
export function plantTypos({ clones, repositories, scan, list }) {
  const applications = clones.projectsOf(repositories.filter(({ repo }) => APPLICATIONS.includes(repo)));
  const typos = applications.flatMap(({ repo, tree }) => {
    const planted = plantAndScan(tree, scan);
    for (const { file, line, key, typo, isCaught } of planted)
      if (!isCaught) list("missed", `${key} > ${typo}`, `${path.join(tree, file)}:${line}`);
    return planted.map(({ isCaught }) => ({ repo, isCaught }));
  });
  printShares("Typos in constants' keys caught", typos, "repo");
}

function plantAndScan(tree, scan) {
  const files = productFiles(tree).filter(({ file }) => !/\.[cm]?tsx?$/.test(file));
  const typos = typosFor(constantKeysIn(files));
  return withCopyOf(tree, (copy) => {
    const planted = files.flatMap(({ file, text }) => {
      const own = typos.filter((typo) => typo.file === file);
      const edit = (code, { start, typo }) => code.slice(0, start) + typo + code.slice(start + typo.length);
      if (own.length > 0) writeFileSync(path.join(copy, file), own.reduce(edit, text));
      return own.map((typo) => ({ ...typo, line: text.slice(0, typo.start).split("\n").length }));
    });
    const reports = scan(copy, [...new Set(planted.map(({ file }) => file))]);
    return planted.map((each) => ({ ...each, isCaught: catches(reports.get(each.file), each.line, each.typo) }));
  });
}

/** No typo comes twice, since a key that is read in many places looks intended. */
function typosFor(places) {
  const count = Math.min(places.length, TYPOS_PER_APPLICATION);
  const chosen = Array.from({ length: count }, (_, at) => places[Math.floor((at * places.length) / count)]);
  const used = new Set();
  return chosen.flatMap((place) => {
    const typo = swapsOf(place.key).find((swap) => !place.keys.has(swap) && !used.has(swap));
    used.add(typo);
    return typo ? [{ ...place, typo }] : [];
  });
}

/** The first letter stays, so that the key still looks like a constant's. */
const swapsOf = (key) =>
  [...key.matchAll(/\B(?=([a-z])([a-z]))/gi)].map(
    ({ 1: a, 2: b, index }) => key.slice(0, index) + b + a + key.slice(index + 2),
  );
