import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { installDependencies } from "./install.js";

/** Code, and whatever else may write a string that code compares. */
const READ_BY_RULES =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json|ya?ml|html|tpl|hbs|ejs|pug|jade|md|graphql|gql|prisma|proto|sql|gitignore)$/;

/** A folder of clones, from which the files of single commits are written out. The clones stay as they are. */
export class Clones {
  absent = new Set();

  constructor(folder, trees) {
    Object.assign(this, { folder: path.resolve(folder), trees: path.resolve(trees) });
  }

  /** The folder with a commit's files. Nothing if the commit is not there. */
  treeOf(repo, revision) {
    const gitDir = this.#gitDirOf(repo);
    const found = gitDir && spawnSync("git", ["--git-dir", gitDir, "rev-parse", "--verify", `${revision}^{commit}`]);
    if (found?.status !== 0) return void this.absent.add(repo);
    const commit = found.stdout.toString().trim();
    const tree = path.join(this.trees, `${repo.replace("/", "+")}@${commit.slice(0, 10)}`);
    return madeOnce(tree, () => writeTree(gitDir, commit, tree));
  }

  /** `{ repo, tree }` for each row of repos.tsv whose commit is there. */
  projectsOf(rows) {
    return rows.flatMap(({ repo, commit, set, folder }) => {
      const tree = this.treeOf(repo, commit);
      return tree ? [{ repo, tree: set === "installed" ? installedCopy(tree, folder) : tree }] : [];
    });
  }

  #gitDirOf(repo) {
    return [repo, repo.replace("/", "+"), path.basename(repo)]
      .flatMap((name) => [`${name}/.git`, `${name}/repo`, `${name}.git`, name])
      .map((name) => path.join(this.folder, name))
      .find((candidate) => existsSync(path.join(candidate, "HEAD")));
  }
}

function installedCopy(tree, folder) {
  const copy = `${tree}-installed`;
  return madeOnce(copy, () => {
    cpSync(path.join(tree, folder), copy, { recursive: true });
    mkdirSync(path.join(copy, ".git"), { recursive: true });
    installDependencies(copy);
  });
}

function madeOnce(folder, make) {
  if (existsSync(`${folder}.done`)) return folder;
  make();
  writeFileSync(`${folder}.done`, "");
  return folder;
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
