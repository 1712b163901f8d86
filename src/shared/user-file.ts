// Reading and writing a file whose failure is for the user to mend.
import { getErrorMessage } from "./data.js";
import { displayPath } from "./paths.js";
import { readText, writeAtomically } from "./text-file.js";
import { UserError } from "./user-error.js";

export function readUserFile(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    throw new UserError(`Cannot read ${displayPath(file)}: ${getErrorMessage(error)}`);
  }
}

export function writeUserFile(file: string, text: string): void {
  try {
    writeAtomically(file, text);
  } catch (error) {
    throw new UserError(`Cannot write ${displayPath(file)}: ${getErrorMessage(error)}`);
  }
}
