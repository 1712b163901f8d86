import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** A third of the sites, each with the string to write there: a misspelling ("typo") or the member's value ("raw"). */
export function drawFaults(sites, kind, seed) {
  const random = seededRandom(seed);
  return sites
    .filter(({ isNamed }) => (kind === "typo" || isNamed) && random() < 1 / 3)
    .map((site) => ({ ...site, kind, value: kind === "typo" ? misspell(site.value, random) : site.value }));
}

/** Writes a copy of the project with the faults, which must be in source order. Returns them as placed in the copy. */
export function plant(project, faults, copy) {
  rmSync(copy, { recursive: true, force: true });
  cpSync(project, copy, { recursive: true });
  const shifts = new Map();
  return faults.map((fault) => {
    const file = path.join(copy, fault.file);
    const literal = JSON.stringify(fault.value);
    const shift = shifts.get(file) ?? 0;
    const original = readFileSync(file, "utf8");
    const before = original.slice(0, fault.start + shift);
    const faulty = before + literal + original.slice(fault.end + shift);
    writeFileSync(file, faulty);
    shifts.set(file, shift + faulty.length - original.length);
    const line = before.split("\n").length;
    const text = faulty.split("\n")[line - 1].trim();
    return { ...fault, line, text, start: before.length, end: before.length + literal.length };
  });
}

function seededRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function misspell(value, random) {
  const at = 1 + Math.floor(random() * (value.length - 2));
  const [head, letter, next, tail] = [value.slice(0, at), value[at], value[at + 1], value.slice(at + 2)];
  const [dropped, doubled, swapped] = [next, letter + letter + next, next + letter];
  const forms = [dropped, doubled, swapped].map((middle) => head + middle + tail).filter((form) => form !== value);
  return forms.at(Math.floor(random() * 3) - 1);
}
