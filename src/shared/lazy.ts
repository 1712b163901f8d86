import { createRequire } from "node:module";

export type Lazy<T> = () => T;

export function once<T>(compute: Lazy<T>): Lazy<T> {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Rules and configs are synchronous, and most runs need few of our dependencies. Call it inside `once`. */
export const require = createRequire(import.meta.url);
