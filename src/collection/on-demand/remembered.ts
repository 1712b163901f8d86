// An entry whose outcome is known from an earlier run loads its package only when a linted file needs the code.
import { inspect, isDeepStrictEqual } from "node:util";
import { once } from "../../shared/lazy.js";
import { isUserError, UserError, type Report } from "../../shared/user-error.js";
import type { Taken } from "../compose/contribute.js";
import { isEsModule } from "../load/es-module.js";
import { resolveLocal, resolvePackage } from "../load/resolve.js";
import { isTolerant } from "../model/origin.js";
import type { Pin } from "../packages/pins.js";
import type { Definition } from "../parse/definition.js";
import { hashOf, isNewerThanProcess, loadedFiles, watching } from "./inputs.js";
import { revive, snapshotOf, type Snapshot } from "./snapshot.js";
import { discard, remember, storeFor, type Store } from "./store.js";

/** What was loaded before anything was watched. What those modules read is not known. */
const unwatched = once(loadedFiles);

export function remembered(pin: Pin, definition: Definition, report: Report, take: (report: Report) => Taken): Taken {
  const { entry } = pin;
  const isGiven = [entry.value, entry.args, entry.rename].some((given) => given !== undefined);
  const isEager = isGiven || entry.compat || entry.specifier === "eslint" || isTolerant() || definition.isInspected;
  const store = isEager ? undefined : storeFor(definition.dir);
  const file =
    store &&
    (entry.isLocal ? resolveLocal(entry.specifier, definition.dir) : resolvePackage(entry.specifier, definition.dir));
  if (!store || file === undefined) return take(report);

  const key = keyOf(pin, file, definition);
  const known = store.snapshots.get(key);
  // ESLint imports several configs at once, and Node may then be unable to load an ES module without a wait.
  if (known && !(store.hasSeveralConfigs && isEsModule(file))) {
    return revive(
      known,
      entry.place,
      once(() => loadAfterAll(known, key, store, entry.specifier, take)),
    );
  }
  if (known !== undefined || isNewerThanProcess(file)) return watching(store.inputs, () => take(report));

  let isSound = !unwatched().has(file);
  const taken = watching(store.inputs, () =>
    take((message) => {
      isSound = false;
      report(message);
    }),
  );
  remember(store, key, (isSound && snapshotOf(taken)) || null);
  return taken;
}

/** All that `take` goes by. */
function keyOf({ entry, installed }: Pin, file: string, { name, dir }: Definition): string {
  const { selectors, rules, no, as, renamed, complete, language, files } = entry;
  const parts = [
    file,
    installed?.manifest,
    name,
    dir,
    selectors,
    rules,
    no,
    as,
    renamed,
    complete,
    language,
    files.length > 0,
  ];
  return hashOf(inspect(parts, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity }));
}

/** Loads the package after all. A preset may depend on what cannot be watched, such as the time of day. */
function loadAfterAll(
  known: Snapshot,
  key: string,
  store: Store,
  specifier: string,
  take: (report: Report) => Taken,
): Taken {
  let taken;
  try {
    taken = watching(store.inputs, () => take(() => undefined));
  } catch (error) {
    discard(store);
    throw isUserError(error) && error.waitFor
      ? new UserError(`Node could not load ${specifier} just now. Run ESLint again.`)
      : error;
  }
  if (!isDeepStrictEqual(known.blocks, snapshotOf(taken)?.blocks)) {
    remember(store, key, null);
    process.emitWarning(
      `${specifier} gives another config each time, and this run used that of an earlier one. Later runs will load it anew.`,
      "CollectionWarning",
    );
  }
  return taken;
}
