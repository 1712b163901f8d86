import type { FixHazards } from "../infer/values/models.js";
import { words } from "./dsl/description.js";

const names = (...lists: string[]): Set<string> => new Set(lists.flatMap(words));

export const FIX_HAZARDS: FixHazards = {
  senders: names(
    "String Function eval serialize",
    // Playwright and Puppeteer
    "evaluate evaluateAll evaluateHandle evaluateOnNewDocument $eval $$eval addInitScript waitForFunction",
    // WebDriver, browser extensions, Cypress and TestCafe
    "execute executeAsync executeScript executeAsyncScript origin ClientFunction",
    // workers
    "exec greenlet workerize useWorker useWebWorker useWebWorkerFn createWorker Worker Blob",
    // MongoDB
    "mapReduce $where",
    // Jest and Vitest move these above the imports
    "mock hoisted",
  ),
  // Vue's `<script setup>`
  hoistingMacros: names("defineProps defineEmits defineOptions defineModel withDefaults"),
  // React's server components
  boundaries: new Set(["use client", "use server"]),
  mockers: names(
    // Jest, Vitest, Rstest and mock-require
    "mock doMock setMock unstable_mockModule",
    // Node's test runner and Bun, testdouble, quibble, mockery and rewiremock
    "mock.module td.replace td.replaceEsm quibble quibble.esm registerMock rewiremock",
  ),
  // The last two are tap's.
  stubLoaders: names("proxyquire esmock rewiremock.proxy mockRequire mockImport"),
  originalLoaders: names("requireActual importActual importOriginal"),
  mocksFolder: "__mocks__",
  // Validators, ORMs and GraphQL servers
  enumReaders: names("keys values entries freeze isFrozen hasOwn stringify log IsEnum registerEnumType Enum enum_"),
};
