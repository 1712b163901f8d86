import type { Model } from "../../dsl/description.js";
import { chai } from "./chai.js";
import { jest } from "./jest.js";
import { nodeAssert } from "./node-assert.js";

export const TESTING: Model[] = [chai, jest, nodeAssert];
