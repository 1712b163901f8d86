import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";

Object.assign(RuleTester, { afterAll, describe, it });

/** Parses TypeScript, without type information. */
export const ruleTester = new RuleTester();
