import { hash } from "node:crypto";
import { observing } from "../project/observed.js";

/** What a file's reports rest on: each question that was put to the disk, as JSON, and a digest of its answer. */
export type Dependencies = [question: string, answer: string][];

export function getDigest(answer: unknown): string {
  const text = JSON.stringify(answer ?? null);
  return text.length <= 30 ? text : hash("sha1", text, "base64url");
}

export function withDependencies<T>(action: () => T): { result: T; evidence: Dependencies } {
  const answers = new Map<string, string>();
  const result = observing((asked, answer) => {
    const question = JSON.stringify(asked);
    const digest = getDigest(answer);
    // Two answers to one question mean that the disk has changed meanwhile. No later answer equals "".
    answers.set(question, (answers.get(question) ?? digest) === digest ? digest : "");
  }, action);
  return { result, evidence: [...answers] };
}
