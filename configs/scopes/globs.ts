export const TYPESCRIPT = "**/*.{ts,tsx,mts,cts}";
