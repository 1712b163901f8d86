import { getErrorMessage } from "../../shared/data.js";
import { displayPath } from "../../shared/paths.js";
import * as textFile from "../../shared/text-file.js";
import { UserError } from "../../shared/user-error.js";

export function readText(file: string): string {
  try {
    return textFile.readText(file);
  } catch (error) {
    throw new UserError(`Cannot read ${displayPath(file)}: ${getErrorMessage(error)}`);
  }
}

export function writeAtomically(file: string, text: string): void {
  try {
    textFile.writeAtomically(file, text);
  } catch (error) {
    throw new UserError(`Cannot write ${displayPath(file)}: ${getErrorMessage(error)}`);
  }
}
