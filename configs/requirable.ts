/**
 * Prepares a default export to be what `require()` returns, in place of the module's namespace, which ESLint accepts
 * neither as a config nor as the same plugin. The exports stay within reach, for destructuring and transpiled imports.
 */
export function requirable(main: object, named: object = {}): object {
  const exports = { ...named, default: main, __esModule: true };
  for (const [key, value] of Object.entries(exports)) Object.defineProperty(main, key, { value });
  return main;
}
