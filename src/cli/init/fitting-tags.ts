import { readdirSync } from "node:fs";
import { workspaceFolders } from "../../../configs/shared/workspace.js";
import { TAGS } from "../../../configs/tags/index.js";
import type { Signs, Tag } from "../../../configs/tags/tag.js";
import { declaredNames, enclosingPackage } from "../../collection/packages/installed.js";
import { isObject } from "../../shared/data.js";

/** The tags that fit the package in `dir`, or any package of its workspace. */
export function fittingTags(dir: string): Tag[] {
  const fitting = new Set([dir, ...workspaceFolders(dir)].flatMap(tagsOfPackage));
  return TAGS.filter((tag) => fitting.has(tag));
}

function tagsOfPackage(dir: string): Tag[] {
  const manifest = enclosingPackage(dir)?.manifest;
  const [declared, names] = [declaredNames(manifest), readdirSync(dir)];
  const valueAt = (key: string) =>
    key.split(".").reduce<unknown>((value, part) => (isObject(value) ? value[part] : undefined), manifest);
  const shows = ({ packages, files, keys = [], test }: Signs = {}) =>
    declared.some((name) => packages?.test(name)) ||
    names.some((name) => files?.test(name)) ||
    keys.some((key) => valueAt(key) !== undefined) ||
    test?.(dir);

  const sure = TAGS.filter(({ signs }) => shows(signs));
  const likely = TAGS.filter(
    ({ weakSigns }) => shows(weakSigns) && !sure.some(({ name }) => name === weakSigns?.unless),
  );
  return [...sure, ...likely];
}
