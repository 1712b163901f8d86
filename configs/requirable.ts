/**
 * Makes `require()` return the default export. It would otherwise return the module's namespace, which ESLint accepts
 * neither as a config nor as the same plugin. Named exports stay available as hidden properties.
 */
export function makeRequirable(main: object, named: object = {}): object {
  const exports = { ...named, default: main, __esModule: true };
  for (const [key, value] of Object.entries(exports)) Object.defineProperty(main, key, { value });
  return main;
}
