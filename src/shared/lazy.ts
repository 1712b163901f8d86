import { createRequire } from "node:module";

export type Lazy<T> = () => T;

export function once<T>(compute: Lazy<T>): Lazy<T> {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** The closure holds the value alone, and so keeps nothing else alive. */
export const constant =
  <T>(value: T): Lazy<T> =>
  () =>
    value;

/** Rules and configs are synchronous, and most runs need few of our dependencies. Call it inside `once`. */
export const require = createRequire(import.meta.url);
