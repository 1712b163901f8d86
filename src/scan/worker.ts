import type { Project } from "../project/project.js";
import { serve } from "../project/threads.js";
import type { ScanConfig } from "./config.js";
import { withDependencies, type Dependencies } from "./dependencies.js";
import { scanFile, type ScanResult } from "./scan-file.js";

export interface Task {
  file: string;
  setup: ScanConfig;
}

export interface TaskResult {
  task: Task;
  result: ScanResult;
  dependencies: Dependencies;
}

export const url = import.meta.url;

export function run(project: Project, task: Task): TaskResult {
  const check = (): ScanResult => scanFile(project, task.file, task.setup);
  return {
    task,
    ...(project.options.usesCache ? withDependencies(project, check) : { result: check(), dependencies: [] }),
  };
}

export default serve(run);
