import { messageOf } from "../../shared/data.js";
import { Fault } from "../errors/fault.js";
import { displayPath } from "../../shared/paths.js";
import * as textFile from "../../shared/text-file.js";

export function readText(file: string): string {
  try {
    return textFile.readText(file);
  } catch (error) {
    throw new Fault(`Cannot read ${displayPath(file)}: ${messageOf(error)}`);
  }
}

export function writeAtomically(file: string, text: string): void {
  try {
    textFile.writeAtomically(file, text);
  } catch (error) {
    throw new Fault(`Cannot write ${displayPath(file)}: ${messageOf(error)}`);
  }
}
