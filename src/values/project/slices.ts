// Redux Toolkit puts its action types together, so no file holds them as strings.
import type { Node, ObjectExpression } from "oxc-parser";
import { nestsTooDeeply } from "../summary/nesting.js";
import { availableParser } from "../summary/oxc.js";
import { rawString, staticKey, unwrapped } from "../summary/syntax.js";
import { lineCounter, type Mention } from "./record.js";

const THUNK_STAGES = ["pending", "fulfilled", "rejected"];

export const mayMakeActions = (code: string): boolean => /create(?:Slice|AsyncThunk)\b/.test(code);

/** `createSlice({ name: "cart", reducers: { add() {} } })` writes "cart/add". */
export function actionTypesIn(file: string, code: string): Mention[] {
  const oxc = nestsTooDeeply(code) ? undefined : availableParser();
  if (!oxc) return [];
  const { parseSync, Visitor } = oxc;
  const { program } = parseSync(file, code, /\.[cm]?js$/i.test(file) ? { lang: "jsx" } : {});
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

  new Visitor({
    VariableDeclarator({ id, init }) {
      if (id.type === "Identifier" && init) constants.set(id.name, stringOf(init));
    },
    CallExpression({ callee, arguments: [first] }) {
      const name = callee.type === "Identifier" ? callee.name : undefined;
      if (name === "createAsyncThunk") add(first, THUNK_STAGES);
      if (name !== "createSlice" || first?.type !== "ObjectExpression") return;
      const options = propertiesOf(first);
      const reducers = options.get("reducers");
      if (reducers?.type === "ObjectExpression") add(options.get("name"), propertiesOf(reducers).keys());
    },
  }).visit(program);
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
