export type Lazy<T> = () => T;

export function once<T>(compute: Lazy<T>): Lazy<T> {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}
