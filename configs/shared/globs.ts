export const TYPESCRIPT = "**/*.{ts,tsx,mts,cts}";

/** Any script, as the end of a glob. */
export const SCRIPT = "{js,jsx,mjs,cjs,ts,tsx,mts,cts}";
