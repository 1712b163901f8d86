import { isInside, relativePath } from "../../shared/paths.js";

/** GitHub wants a path from the top of the checkout, also when the step runs in a folder below it. */
export function workspacePath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return relativePath(workspace && isInside(workspace, process.cwd()) ? workspace : process.cwd(), file);
}
