// Redux Toolkit puts its action types together, so no file holds them as strings.
import type { Node, ObjectExpression } from "oxc-parser";
import { parse, ParseError } from "../../shared/oxc/parse.js";
import { walk } from "../../shared/oxc/walk.js";
import { rawString, staticKey, unwrapped } from "../summary/syntax.js";
import { lineCounter, type Mention } from "./record.js";

const THUNK_STAGES = ["pending", "fulfilled", "rejected"];

export const mayMakeActions = (code: string): boolean => /create(?:Slice|AsyncThunk)\b/.test(code);

/** `createSlice({ name: "cart", reducers: { add() {} } })` writes "cart/add". */
export function actionTypesIn(file: string, code: string): Mention[] {
  const parsed = parse(file, code, /\.[cm]?js$/i.test(file) ? { lang: "jsx" } : {});
  if (parsed instanceof ParseError) return [];
  const lineAt = lineCounter(code);
  const constants = new Map<string, string | undefined>();
  const stringOf = (node: Node | undefined): string | undefined =>
    node?.type === "Identifier" ? constants.get(node.name) : node && rawString(unwrapped(node));
  const mentions: Mention[] = [];

  function add(prefix: Node | undefined, endings: Iterable<string>): void {
    const start = stringOf(prefix);
    if (!prefix || start === undefined) return;
    for (const ending of endings)
      mentions.push({ text: `${start}/${ending}`, role: "written", names: ["type"], line: lineAt(prefix.start) });
  }

  walk(parsed.program, (node) => {
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init)
      constants.set(node.id.name, stringOf(node.init));
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return;
    const [{ name }, [first]] = [node.callee, node.arguments];
    if (name === "createAsyncThunk") add(first, THUNK_STAGES);
    if (name !== "createSlice" || first?.type !== "ObjectExpression") return;
    const options = propertiesOf(first);
    const reducers = options.get("reducers");
    if (reducers?.type === "ObjectExpression") add(options.get("name"), propertiesOf(reducers).keys());
  });
  return mentions;
}

function propertiesOf({ properties }: ObjectExpression): Map<string, Node> {
  return new Map(
    properties.flatMap((property) => {
      if (property.type !== "Property") return [];
      const key = staticKey(property.key, property.computed);
      return key === undefined ? [] : [[key, property.value] as const];
    }),
  );
}
