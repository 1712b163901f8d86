import path from "node:path";
import { ancestors, getPathKind, isInside, relativePath } from "../../shared/paths.js";

/** GitHub wants a path from the top of the checkout. That may lie below the workspace, and the step may run in either. */
export function workspacePath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  if (!workspace || !isInside(workspace, process.cwd())) return relativePath(process.cwd(), file);
  const isCheckout = (folder: string) => isInside(workspace, folder) && getPathKind(path.join(folder, ".git"));
  return relativePath([...ancestors(file)].findLast(isCheckout) ?? workspace, file);
}
