import { testFirstMinutes } from "./first-minutes.js";

// The first has TypeScript 7, and the second needs a parser that pnpm does not hoist.
testFirstMinutes("pnpm", ["react-ts", "vue-ts"]);
