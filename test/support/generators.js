import fc from "fast-check";

/** A template of generated texts. */
export const code = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));
