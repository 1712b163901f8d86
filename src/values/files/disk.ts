import { readText } from "../../shared/text-file.js";
import { noteAnswer, observed } from "./observed.js";
import { stampOf } from "./stamp.js";

export const textOf = observed("text", readText);

/** Nothing for what is missing or is no regular file. */
export const sizeOf = observed("size", (path: string) => stampOf(path)?.size);

/** For a text that was read earlier and is known to be the file's still. */
export function noteText(path: string, text: string): void {
  noteAnswer(["text", path], text);
}
