import { attachDetails, type Details } from "../model/origin.js";
import { faultOf } from "../model/problem.js";
import type { Collection } from "../model/types.js";

/**
 * Stands for a collection that has to wait for a module. ESLint awaits what a config file exports, and so gets the
 * finished one. Whoever reads it before then gets the error that says why it is not ready.
 */
export function postponed(details: Details, finished: Promise<Collection>, pick: Collection["pick"]): Collection {
  const standIn: unknown[] = [];
  const refuse = () => {
    throw faultOf(details);
  };
  for (const key of [0, "plugins", "modules", "versions"]) {
    Object.defineProperty(standIn, key, { get: refuse, configurable: true });
  }
  Object.defineProperty(standIn, "pick", { value: pick, configurable: true });
  Object.defineProperty(standIn, "then", { value: finished.then.bind(finished), configurable: true });
  attachDetails(standIn, details);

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
