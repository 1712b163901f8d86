import { checkCases } from "../support/check-cases.js";

checkCases(1);
