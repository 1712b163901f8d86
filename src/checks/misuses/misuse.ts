import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import type { Edit } from "../../edits/edit.js";
import type { Enum } from "../../infer/values/enum.js";
import { soleShape } from "../../infer/values/value.js";
import { looksLikeEnumObject } from "../../summary/name-hints.js";
import type { Located, Operand, Site } from "../../summary/sites.js";
import { getParent } from "../../summary/syntax.js";
import type { Term } from "../../summary/terms.js";
import type { Message } from "../finding.js";
import { getCode } from "../wording.js";

export interface Misuse extends Message {
  node: Node;
  replacement?: Edit | undefined;
}

/** Lets the ties be asked about a value that nothing compares. */
export const toSite = (subject: Operand, { node, scope }: Located): Site => ({
  form: "equality",
  node,
  subject,
  candidates: [],
  isLoose: false,
  scope,
  isInTemplate: false,
});

/** The text of the nearest function around a node, or else of its statement. */
export function getSurroundingCode(analysis: Analysis, node: Node): string {
  let outer = node;
  for (let parent; !("params" in outer) && (parent = getParent(outer)) && parent.type !== "Program";) outer = parent;
  return getCode(analysis, outer);
}

/** The enum that a name or a path such as `Order.Status` stands for. */
export function getNamedEnum(analysis: Analysis, term: Term | undefined): Enum | undefined {
  const source = term && looksLikeEnumObject(term) ? soleShape(analysis.evaluate(term))?.enum : undefined;
  return source?.traits.isEvident ? source : undefined;
}

export const getEnumName = ({ traits }: Enum): string => traits.name ?? "the enum";
