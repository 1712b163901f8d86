import { attachCollectionInfo, type CollectionInfo } from "../model/origin.js";
import { createCollectionError } from "../model/problem.js";
import type { Collection } from "../model/types.js";

/**
 * A placeholder for a collection that is waiting for a module. ESLint awaits what a config file exports, and so gets
 * the finished collection. Reading the placeholder earlier throws an error that explains the wait.
 */
export function createPendingCollection(
  details: CollectionInfo,
  finished: Promise<Collection>,
  pick: Collection["pick"],
): Collection {
  const standIn: unknown[] = [];
  const refuse = () => {
    throw createCollectionError(details);
  };
  for (const key of [0, "plugins", "modules", "versions"]) {
    Object.defineProperty(standIn, key, { get: refuse, configurable: true });
  }
  Object.defineProperty(standIn, "pick", { value: pick, configurable: true });
  Object.defineProperty(standIn, "then", { value: finished.then.bind(finished), configurable: true });
  attachCollectionInfo(standIn, details);

  // A module that has exported the stand-in is not run again, so the stand-in becomes the collection.
  finished.then(
    (collection) => {
      Reflect.deleteProperty(standIn, "then");
      Object.defineProperties(standIn, Object.getOwnPropertyDescriptors<object>(collection));
    },
    () => undefined,
  );
  return standIn as Collection;
}
