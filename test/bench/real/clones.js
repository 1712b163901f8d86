import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Code, and whatever else may write a string that code compares. */
const READ_BY_RULES =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json|ya?ml|html|tpl|hbs|ejs|pug|jade|md|graphql|gql|prisma|proto|sql|gitignore)$/;

/** A folder of clones, from which the files of single commits are written out. The clones stay as they are. */
export class Clones {
  absent = new Set();

  constructor(folder, trees, wanted) {
    Object.assign(this, { folder: path.resolve(folder), trees: path.resolve(trees), wanted });
  }

  /** The folder with a commit's files. Nothing if the repository was not asked for, or the commit is not there. */
  treeOf(repo, revision) {
    if (!this.wanted.some((text) => repo.includes(text))) return undefined;
    const gitDir = this.#gitDirOf(repo);
    const found = gitDir && spawnSync("git", ["--git-dir", gitDir, "rev-parse", "--verify", `${revision}^{commit}`]);
    if (found?.status !== 0) return void this.absent.add(repo);
    const commit = found.stdout.toString().trim();
    const tree = path.join(this.trees, `${repo.replace("/", "+")}@${commit.slice(0, 10)}`);
    if (!existsSync(`${tree}.done`)) {
      writeTree(gitDir, commit, tree);
      writeFileSync(`${tree}.done`, "");
    }
    return tree;
  }

  #gitDirOf(repo) {
    return [repo, repo.replace("/", "+"), path.basename(repo)]
      .flatMap((name) => [`${name}/.git`, `${name}/repo`, `${name}.git`, name])
      .map((name) => path.join(this.folder, name))
      .find((candidate) => existsSync(path.join(candidate, "HEAD")));
  }
}

/** From the blobs, since a checkout would apply the repository's filters and make its links. */
function writeTree(gitDir, commit, tree) {
  const git = (args, input) => execFileSync("git", ["--git-dir", gitDir, ...args], { input, maxBuffer: Infinity });
  const listing = git(["ls-tree", "-r", "-z", commit]).toString();
  const files = [...listing.matchAll(/(?<=^|\0)100\d{3} blob (?<blob>\w+)\t(?<name>[^\0]+)/g)]
    .map(({ groups }) => groups)
    .filter(
      ({ name }) => READ_BY_RULES.test(name) && !name.split("/").some((part) => /^(?:\.\.|node_modules)$/.test(part)),
    );
  let rest = git(["cat-file", "--batch=%(objectsize)"], files.map(({ blob }) => blob).join("\n"));
  // An empty .git tells the rules where the project ends.
  mkdirSync(path.join(tree, ".git"), { recursive: true });
  for (const { name } of files) {
    const header = rest.toString("utf8", 0, rest.indexOf("\n"));
    rest = rest.subarray(header.length + 1);
    if (header.endsWith("missing")) continue;
    mkdirSync(path.dirname(path.join(tree, name)), { recursive: true });
    writeFileSync(path.join(tree, name), rest.subarray(0, Number(header)));
    rest = rest.subarray(Number(header) + 1);
  }
}
