import { testFirstMinutes } from "./first-minutes.js";

testFirstMinutes("npm", ["react", "react-ts", "vue-ts", "svelte-ts"]);
