import { DocComments } from "./doc-comments.js";
import { resolveNames } from "./names.js";
import { Reader } from "./reader.js";
import { readStatements } from "./statements.js";
import type { Parsed } from "./summarize.js";
import type { UnreadBody } from "./unread-bodies.js";

/** Adds bodies to the summary that was made without them. False if they do not parse. */
export function bodyReader(
  text: string,
  parse: (text: string) => Parsed | undefined,
  annotations: Reader["annotations"],
): (bodies: UnreadBody[]) => boolean {
  return (bodies) => {
    const parsed = parse(asMethods(text, bodies));
    const [statement] = parsed?.program.body ?? [];
    const object = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
    if (!parsed || object?.type !== "ObjectExpression" || object.properties.length !== bodies.length) return false;
    let docs: DocComments | undefined;
    return bodies.every(({ frame }, index) => {
      const method = object.properties[index];
      if (method?.type !== "Property" || method.value.type !== "FunctionExpression") return false;
      const { file } = frame.scope;
      docs ??= new DocComments(text, file.isTypeScript ? [] : parsed.comments());
      const reader = new Reader(file, frame.exports, docs, parsed.visitorKeys, undefined);
      reader.annotations = annotations;
      reader.frame = frame;
      readStatements(reader, method.value.body?.body ?? []);
      resolveNames(reader);
      return true;
    });
  };
}

/** One object with a method for each body, which stays at its own offset. */
function asMethods(text: string, bodies: UnreadBody[]): string {
  let code = "({";
  for (const { start, end, frame, isGenerator } of bodies) {
    const head = `${frame.function?.isAsync ? "async " : ""}${isGenerator ? "*" : ""}m()`;
    code = `${(code + head).padEnd(start)}${text.slice(start, end)},`;
  }
  return `${code}})`;
}
