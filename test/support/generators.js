import fc from "fast-check";

/** A template of generated texts. */
export const code = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

export const oneOf = fc.constantFrom;

/** Several generated statements, each on its own line. */
export const some = (statement, minLength, maxLength) =>
  fc.array(statement, { minLength, maxLength }).map((statements) => statements.join("\n"));

/** All of these statements, in any order. */
export const shuffled = (statements) =>
  fc
    .tuple(...statements)
    .chain((texts) => fc.shuffledSubarray(texts, { minLength: texts.length }))
    .map((texts) => texts.join("\n"));
