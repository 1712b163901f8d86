import { once, type Lazy } from "../../shared/lazy.js";
import type { Call } from "./call.js";
import { getLiterals } from "./enum.js";
import { shape, STRING, type KeyList } from "./shape.js";
import { isOpen, union, type Value } from "./value.js";

/** An object that a call makes, of which only the keys are known. */
export function tableValue({ givenName }: Call, keys: Lazy<Value>): Value {
  const keyList = once((): KeyList | undefined => {
    const names = new Set(getLiterals(keys()).map(({ value }) => String(value)));
    const table = { isTypeScript: false, holdsOnlyConstants: true };
    return names.size > 0
      ? {
          owner: givenName?.name,
          place: givenName?.place,
          keys: names,
          closure: isOpen(keys()) ? "open" : "listed",
          table,
        }
      : undefined;
  });
  return shape({ keyList, keys: () => union([keys(), STRING]) });
}
