// How one file comes to name the enum's members.
import { addImport } from "../../edits/enum-imports.js";
import type { Edit } from "../../edits/import-edits.js";
import { inPlaceOf } from "../../edits/markup.js";
import { writeMember } from "../../edits/rewrite.js";
import { RISKS } from "../../edits/risks.js";
import { isCutOffFrom, maySendElsewhere } from "../../edits/serialized-functions.js";
import { accessor } from "../../edits/source-text.js";
import { once } from "../../shared/lazy.js";
import { displayPath } from "../../shared/paths.js";
import { getStart } from "../../summary/syntax.js";
import { enumsOf } from "../read/declarations.js";
import type { KnownEnum } from "../read/facts.js";
import type { Codebase } from "./codebase.js";
import { importInPlaceOfType, newImport } from "./imports.js";
import { reachOf } from "./reach.js";
import { hidingIn } from "./shadows.js";
import type { Target } from "./target.js";
import type { Spot, UserFile } from "./user-file.js";
import { comesFrom } from "./user-files.js";

interface Access {
  /** The edit that puts a member in a string's place, or else why there is none. */
  write(spot: Spot, key: string): Edit | string;
  /** What the file needs for the members that were written, or else for the enum's type alone. */
  imports(need: "value" | "type"): Edit[];
}

const taken = (name: string): string => `the name ${name} is taken in this file`;
const SENT = "its function runs elsewhere, where the enum does not exist";

/** A reason where the file cannot name the enum at all. */
export function accessOf(codebase: Codebase, user: UserFile, target: Target): Access | string {
  return target.existing ? toExisting(codebase, user, target, target.existing) : toNew(codebase, user, target);
}

function toNew(codebase: Codebase, user: UserFile, target: Target): Access | string {
  const { analysis, text, path } = user;
  const isImport = path !== target.home.path;
  const imports = isImport ? importsOfNew(codebase, user, target) : () => [];
  if (typeof imports === "string") return imports;
  const hiding = hidingIn(user);
  const variable = { isImport, readyAt: 0 };
  return {
    imports,
    write({ node }, key) {
      if (isCutOffFrom(analysis, node, variable) || maySendElsewhere(analysis, node, variable)) return SENT;
      const edit = inPlaceOf(analysis.file, node, target.name + accessor(key, text[getStart(node)]));
      return hiding(target.name, node) ?? edit ?? "this attribute cannot hold the member";
    },
  };
}

function importsOfNew(codebase: Codebase, user: UserFile, { name, home, unions }: Target): Access["imports"] | string {
  const reach = reachOf(codebase, user, home);
  if (reach.reason !== undefined) return reach.reason;
  const declaresIt = unions.some(({ path, alias }) => path === user.path && alias === name);
  if (declaresIt || !user.facts.names.includes(name))
    return (need) => newImport(user, name, reach.specifier, need === "type" ? "type" : "named");
  const scope = user.analysis.summary?.exports.scope;
  const isItsType = scope && comesFrom(user.analysis.getSyntaxSet({ kind: "typeName", name, scope, args: [] }), unions);
  const edits = isItsType && importInPlaceOfType(user, name, reach.specifier);
  return edits ? (need) => (need === "type" ? [] : edits) : taken(name);
}

function toExisting(codebase: Codebase, user: UserFile, { home }: Target, existing: KnownEnum): Access | string {
  const { analysis } = user;
  const { evaluator, summary } = analysis;
  const exports = evaluator.graph.read(existing.path)?.exports;
  const source = exports && enumsOf(evaluator, exports).find(({ traits }) => traits.place?.start === existing.start);
  if (!source || !summary) return `${existing.name} is out of reach here`;
  const hiding = hidingIn(user);
  const reach = once(() => reachOf(codebase, user, home));
  let needed: Edit[] = [];
  return {
    write({ node, site, value }, key) {
      // A member that --with adds is not in the file yet, and is as safe to write as any other.
      const [member] = [...source.getMembers(value), ...source.members.values()];
      const rewrite = member && writeMember(analysis, member, node, site?.scope ?? summary.exports.scope);
      if (!rewrite) return reach().reason ?? `${displayPath(existing.path)} does not export ${existing.name}`;
      const root = rewrite.text.replace(/[.[].*/s, "");
      // What had to stay raw when the enum was made is not reached by a detour now.
      if (root !== existing.name && user.facts.names.includes(existing.name)) return taken(existing.name);
      const hidden = hiding(root, node) ?? hiding(existing.name, node);
      const quote = user.text[getStart(node)];
      const holder = rewrite.text.slice(0, -accessor(member.key, quote).length);
      const edit = inPlaceOf(analysis.file, node, holder + accessor(key, quote));
      if (hidden !== undefined || !rewrite.edits || !edit) return hidden ?? `${existing.name} is out of reach here`;
      const { reason } = rewrite.edits.length > 0 ? reach() : { reason: undefined };
      if (reason !== undefined) return reason;
      const risk = rewrite.risk?.();
      if (risk) return RISKS[risk];
      if (rewrite.edits.length === 0 && !rewrite.isSafe?.()) return "its import is dropped today, and would run code";
      if (rewrite.edits.length > 0) needed = rewrite.edits;
      return edit;
    },
    imports() {
      const added = addImport(analysis, source);
      if (added?.edits !== needed) return needed;
      // The same import, in the manner of this project.
      const { name, writes } = added.variable;
      const isNamed = writes[0]?.kind === "member" && writes[0].key === name;
      const { specifier = added.specifier } = isDirect(codebase, user, added.specifier, home.path) ? reach() : {};
      return newImport(user, name, specifier, isNamed ? "named" : "whole");
    },
  };
}

const isDirect = (codebase: Codebase, { path }: UserFile, specifier: string, home: string): boolean =>
  codebase.resolve(path, [specifier]).some((link) => link.path === home);
