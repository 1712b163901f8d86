import { testFirstMinutes } from "./first-minutes.js";

testFirstMinutes("npm", ["next", "astro", "express"]);
