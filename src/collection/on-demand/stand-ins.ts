// ESLint reads every plugin for every file, and refuses two objects under one namespace. So a collection's `plugins`
// are the real ones, behind getters. They are swapped for stand-ins only inside ESLint's own list of blocks, where it
// shows whether anyone else registers the namespace. If that list is out of reach, the getters just load the plugins.
import type { Rule } from "eslint";
import { isObject } from "../../shared/data.js";
import { once } from "../../shared/lazy.js";
import { groupBy } from "../../shared/maps.js";
import type { Registration } from "../compose/registration.js";
import { runningEslint } from "../load/running-eslint.js";
import type { Plugin } from "../model/block.js";

/** Global, since a config may have collections from two copies of this package. */
const WAITING = Symbol.for("eslint-plugin-collector.waiting.1");

/** By namespace: what tells the plugin from others, and its stand-in. */
type Waiting = Partial<Record<string, { source: string; standIn: Plugin }>>;
type Plugins = Record<string, Plugin> & { [WAITING]?: Waiting };

export function pluginsOf(registered: readonly Registration[], dir: string): Plugins {
  const [plugins, waiting]: [Plugins, Waiting] = [{}, {}];
  for (const registration of registered) {
    const { namespace, sketch, installed, localPath, place } = registration;
    if (!sketch) {
      plugins[namespace] = registration.plugin;
      continue;
    }
    Object.defineProperty(plugins, namespace, { get: () => registration.plugin, enumerable: true });
    const source = installed?.dir ?? localPath ?? place.file;
    waiting[namespace] = {
      source,
      standIn: standInFor(
        sketch,
        once(() => registration.plugin),
      ),
    };
  }
  if (Object.keys(waiting).length === 0) return plugins;
  watchConfigLists(dir);
  return Object.defineProperty(plugins, WAITING, { value: waiting });
}

/** An object that answers from `known` where it can, and otherwise from the real one. */
function facade<T extends object>(known: object, real: () => T): T {
  return new Proxy({} as T, {
    get: (_, key) => Reflect.get(Object.hasOwn(known, key) ? known : real(), key) as unknown,
    has: (_, key) => key in real(),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}

/** ESLint looks up every rule that a config or a comment names, and reads `defaultOptions` even of one that is off. */
function standInFor({ name, version, meta, rules = {} }: Plugin, real: () => Plugin): Plugin {
  const standIns = Object.entries(rules as Record<string, Rule.RuleModule | null>).map(([ruleName, sketched]) => {
    const rule = () => real().rules?.[ruleName] as Rule.RuleModule;
    const known =
      sketched?.meta && "defaultOptions" in sketched.meta ? { defaultOptions: sketched.meta.defaultOptions } : {};
    const create = (context: Rule.RuleContext) => rule().create(context);
    return [ruleName, facade({ meta: facade(known, () => rule().meta ?? {}), create }, rule)] as const;
  });
  return facade({ name, version, meta, rules: Object.fromEntries(standIns) }, real);
}

function watchConfigLists(dir: string): void {
  const { FlatConfigArray } = runningEslint(dir, "lib/config/flat-config-array.js") ?? {};
  if (typeof FlatConfigArray !== "function" || WAITING in FlatConfigArray) return;
  Object.assign(FlatConfigArray, { [WAITING]: true });
  const prototype = FlatConfigArray.prototype as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const method of ["normalize", "normalizeSync"]) {
    const original = prototype[method];
    if (!original) continue;
    prototype[method] = function (this: unknown[], ...args) {
      if (!Object.isFrozen(this)) useStandIns(this);
      return original.apply(this, args);
    };
  }
}

function useStandIns(list: unknown[]): void {
  const pluginsIn = (block: unknown) => (isObject(block) && isObject(block.plugins) ? (block.plugins as Plugins) : {});
  const claims = Array.from(list)
    .flat(Infinity)
    .map(pluginsIn)
    .flatMap((plugins) => Object.keys(plugins).map((namespace) => ({ namespace, ...plugins[WAITING]?.[namespace] })));
  const agreed = new Map(
    [...groupBy(claims, ({ namespace }) => namespace)].map(([namespace, [first, ...others]]) => [
      namespace,
      others.every(({ source }) => source === first.source) ? first.standIn : undefined,
    ]),
  );
  const swap = (item: unknown): unknown => {
    if (Array.isArray(item)) return item.map(swap);
    const plugins = pluginsIn(item);
    if (!plugins[WAITING]) return item;
    const swapped = Object.keys(plugins).map(
      (namespace) => [namespace, agreed.get(namespace) ?? plugins[namespace]] as const,
    );
    return { ...(item as object), plugins: Object.fromEntries(swapped) };
  };
  for (const [index, item] of list.entries()) {
    const swapped = swap(item);
    if (swapped !== item) list[index] = swapped;
  }
}
