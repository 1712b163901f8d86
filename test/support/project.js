import { Project } from "../../src/project/project.ts";

/** What a new process knows of the disk: nothing yet. */
export const createProject = (options) => new Project({ isSingleRun: false, usesCache: true, ...options });
