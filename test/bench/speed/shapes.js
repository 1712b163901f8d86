import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freshProject } from "../shared/project.js";

/** Projects that grow in one direction each. `size` is the smaller of the two that are measured. */
export const SHAPES = {
  files: { size: 300, counts: (files) => ({ files, members: 20, comparisons: 20 }) },
  barrel: { size: 300, counts: (files) => ({ files, members: 20, comparisons: 20, hasBarrel: true }) },
  members: { size: 1000, counts: (members) => ({ files: 10, members, comparisons: 200 }) },
  comparisons: { size: 2000, counts: (comparisons) => ({ files: 1, members: 20, comparisons }) },
};

export function generateProject(sandbox, shape, size) {
  const { files, members, comparisons, hasBarrel } = SHAPES[shape].counts(size);
  const project = freshProject(sandbox, `${shape}-${size}`);
  mkdirSync(path.join(project, "src"));
  const write = (name, text) => writeFileSync(path.join(project, "src", name), text);

  // Behind a barrel, each user has an enum of its own.
  const nameAt = (at) => (hasBarrel ? `Kind${at}` : "Kind");
  write("kind.js", hasBarrel ? lines(files, (at) => `export * from "./kind-${at}.js";`) : enumFile("Kind", members));
  for (let at = 0; at < files; at++) {
    if (hasBarrel) write(`kind-${at}.js`, enumFile(nameAt(at), members));
    write(`user-${at}.js`, userFile(nameAt(at), comparisons, members));
  }
  return project;
}

const lines = (length, lineAt) => Array.from({ length }, (_, at) => lineAt(at)).join("\n");

const enumFile = (name, members) => `/** @enum {string} */
export const ${name} = Object.freeze({
${lines(members, (at) => `  Member${at}: "member-${at}",`)}
});
`;

const userFile = (name, comparisons, members) => `import { ${name} as Kind } from "./kind.js";

/** @param {Kind} kind */
export function count(kind) {
  let matches = 0;
${lines(comparisons, (at) => `  if (kind === ${operand(at, at % members)}) matches++;`)}
  return matches;
}
`;

/** Of ten comparisons one has a typo and one a raw value, since wording a report is part of the cost. */
const operand = (at, member) => [`"membr-${member}"`, `"member-${member}"`][at % 10] ?? `Kind.Member${member}`;
