import { readdirSync } from "node:fs";
import { listWorkspaceFolders } from "../../../configs/shared/workspace.js";
import { TAGS } from "../../../configs/tags/index.js";
import type { Indicators, Tag } from "../../../configs/tags/tag.js";
import { findEnclosingPackage, getDeclaredNames } from "../../collection/packages/installed.js";
import { isObject } from "../../shared/data.js";

/** The tags that fit the package in `dir`, or any package of its workspace. */
export function detectTags(dir: string): Tag[] {
  const fitting = new Set([dir, ...listWorkspaceFolders(dir)].flatMap(detectPackageTags));
  return TAGS.filter((tag) => fitting.has(tag));
}

function detectPackageTags(dir: string): Tag[] {
  const manifest = findEnclosingPackage(dir)?.manifest;
  const [declared, names] = [getDeclaredNames(manifest), readdirSync(dir)];
  const readKey = (key: string) =>
    key.split(".").reduce<unknown>((value, part) => (isObject(value) ? value[part] : undefined), manifest);
  const shows = ({ packages, files, keys = [], test }: Indicators = {}) =>
    declared.some((name) => packages?.test(name)) ||
    names.some((name) => files?.test(name)) ||
    keys.some((key) => readKey(key) !== undefined) ||
    test?.(dir);

  const sure = TAGS.filter(({ signs }) => shows(signs));
  const likely = TAGS.filter(
    ({ weakSigns }) => shows(weakSigns) && !sure.some(({ name }) => name === weakSigns?.unless),
  );
  return [...sure, ...likely];
}
