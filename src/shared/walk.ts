import { readdirSync } from "node:fs";
import path from "node:path";

/** The files in and below a folder, in the order of their names. Links to folders are not followed. */
export function filesIn(folder: string, isSkippedFolder: (name: string) => boolean): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (!entry.isDirectory()) return [full];
    return isSkippedFolder(entry.name) ? [] : filesIn(full, isSkippedFolder);
  });
}
