// Test files share their modules, and a command that one of them calls leaves these as a command needs them.
import { allowCaches } from "../../src/shared/cache-file.ts";
import { beginRun } from "../../src/project/run.ts";

allowCaches(true);
beginRun({ isSingleRun: false });
