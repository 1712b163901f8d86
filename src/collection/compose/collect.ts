import { isObject } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { describe } from "../../shared/wording.js";
import { toModules } from "../load/pins.js";
import { areErrorsDeferred, attachCollectionInfo, listMembers } from "../model/origin.js";
import { collectProblems, createCollectionError } from "../model/problem.js";
import type { Collection, CollectOptions } from "../model/types.js";
import { parseDefinition, type Definition } from "../parse/definition.js";
import { DEFAULT_PRESET, isPreset, parseSelector, withSelectorSeverity } from "../parse/selector.js";
import { compose, type PickRequest } from "./compose.js";
import { createPendingCollection } from "./pending-collection.js";

/**
 * Builds a flat config out of pinned packages, presets, rules and ordinary blocks.
 *
 * @example
 * export default collect({
 *   from: import.meta.url,
 *   use: `
 *     use @eslint/js         ^10  :recommended;
 *     use typescript-eslint  ^8   :strict !no-explicit-any  -files src/**;
 *   `,
 * });
 */
export function collect<Options extends object = Record<string, unknown>>(
  options: CollectOptions<Options>,
): Collection<Options> {
  const definition = parseDefinition(options);
  const place = { file: definition.file, position: "tags", text: "default" };
  return build(definition, { selectors: [DEFAULT_PRESET], options: {}, place });
}

const MAX_WAITS = 100;

function build(definition: Definition, choice: PickRequest, waits = 0): Collection {
  const { blocks, details } = compose(definition, choice);
  const pending = details.problems.flatMap(({ waitFor }) => waitFor ?? []);
  if (pending.length > 0 && waits < MAX_WAITS) {
    const finished = Promise.all(pending.map(async (waitFor) => waitFor())).then(() =>
      build(definition, choice, waits + 1),
    );
    return createPendingCollection(details, finished, (...args) => pick(definition, choice, args));
  }
  if (details.problems.length > 0 && !areErrorsDeferred()) throw createCollectionError(details);

  const modules = () => toModules(listMembers([details]));
  const members: Omit<Collection, keyof unknown[]> = {
    modules,
    // Reversed, so that a collection's own pin wins over a nested one's.
    versions: () =>
      Object.fromEntries([...modules(), ...modules().reverse()].map(({ name, version }) => [name, version])),
    pick: (...args) => pick(definition, choice, args),
    plugins: Object.freeze({ ...blocks[0]?.plugins }),
  };
  for (const [key, value] of Object.entries(members)) Object.defineProperty(blocks, key, { value });
  attachCollectionInfo(blocks, details);
  return blocks as Collection;
}

function pick(definition: Definition, current: PickRequest, args: readonly unknown[]): Collection {
  const last = args.at(-1);
  const hasOptions = args.length > 0 && (isObject(last) || last === undefined);
  const words = (hasOptions ? args.slice(0, -1) : args).flat();
  const place = { file: definition.file, position: "picked with", text: `pick(${words.map(describe).join(", ")})` };
  const problems = [...definition.problems];
  const parsed = words.flatMap((word) => {
    const selector = collectProblems(place, problems, () => {
      if (typeof word === "string") return parseSelector(word);
      throw new UserError(
        `pick() takes selectors such as ":default", then one object of options, not ${describe(word)}.`,
      );
    });
    return selector ?? [];
  });
  // After `pick`, `:default` means the picked tags, since those are what a consumer gets without asking.
  const selectors = (parsed.every(({ negated }) => negated) ? [DEFAULT_PRESET, ...parsed] : parsed).flatMap(
    (selector) =>
      isPreset(selector) && selector.name === DEFAULT_PRESET.name && !selector.negated
        ? current.selectors.map((picked) => withSelectorSeverity(picked, selector.severity))
        : selector,
  );
  const options = { ...current.options, ...(isObject(last) && last) };
  return build({ ...definition, problems }, { selectors, options, place });
}
