import type { Model } from "../../vocabulary/description.js";
import { chai } from "./chai.js";
import { jest } from "./jest.js";
import { nodeAssert } from "./node-assert.js";

export const TESTING: Model[] = [chai, jest, nodeAssert];
