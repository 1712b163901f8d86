import type { Tag } from "./tag.js";

export const vitest: Tag = {
  name: "vitest",
  signs: { packages: /^(?:vitest|@vitest\/eslint-plugin)$/, files: /^vitest\.config\./ },
  use: `
    use @vitest/eslint-plugin  ^1  :recommended :env  -tag vitest
      -files **/*.{test,spec}.{js,jsx,mjs,cjs,ts,tsx,mts,cts}  -files **/__tests__/**;
  `,
};
