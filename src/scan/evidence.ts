import { hash } from "node:crypto";
import { observing } from "../values/files/observed.js";

/** What a file's reports rest on: each question that was put to the disk, as JSON, and a digest of its answer. */
export type Evidence = [question: string, answer: string][];

/** A file that many import is read once, so its text comes again and again. */
const MAX_REMEMBERED = 500;
const digests = new Map<string, { text: string; digest: string }>();

export function digestOf(answer: unknown): string {
  const text = typeof answer === "string" ? `"${answer}` : JSON.stringify(answer ?? null);
  return text.length <= 30 ? text : hash("sha1", text, "base64url");
}

export function withEvidence<T>(action: () => T): { result: T; evidence: Evidence } {
  const answers = new Map<string, string>();
  const result = observing((asked, answer) => {
    const question = JSON.stringify(asked);
    const digest = typeof answer === "string" ? digestOfText(question, answer) : digestOf(answer);
    // Two answers to one question mean that the disk has changed meanwhile. No later answer equals "".
    answers.set(question, (answers.get(question) ?? digest) === digest ? digest : "");
  }, action);
  return { result, evidence: [...answers] };
}

function digestOfText(question: string, text: string): string {
  if (digests.size > MAX_REMEMBERED) digests.clear();
  let known = digests.get(question);
  if (known?.text !== text) digests.set(question, (known = { text, digest: digestOf(text) }));
  return known.digest;
}
