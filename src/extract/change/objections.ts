import { getParent, isIdentifier } from "../../summary/syntax.js";
import { keepsTypes } from "./inference.js";
import type { Target } from "./target.js";
import type { Spot, UserFile } from "./user-file.js";
import { comesFrom } from "./user-files.js";

/** Why TypeScript might refuse a member in this place. Nothing if it will not. */
export function objectionOfCompiler(
  user: UserFile,
  { style, unions, existing }: Target,
  spot: Spot,
): string | undefined {
  const { node, site, role, value } = spot;
  const set = user.setAt(spot);
  const parent = getParent(node);
  const isConst =
    parent?.type === "TSAsExpression" &&
    parent.typeAnnotation.type === "TSTypeReference" &&
    isIdentifier(parent.typeAnnotation.typeName, "const");
  if (isConst) return "`as const` cannot follow a member";
  const enums = [...(set?.enums ?? [])];
  const isOwnEnum = enums.some(
    ({ traits: { place } }) => existing && place?.path === existing.path && place.start === existing.start,
  );
  const isOwnType = isOwnEnum || comesFrom(set, unions);
  const isPlainString = set !== undefined && !set.holdsUnknown && !set.declares(value) && enums.length === 0;
  if (style === "plain" && !isPlainString && user.facts.isTypeScript)
    return "the object is not `as const`, so its members are any strings to TypeScript";
  if (style === "enum" && !isOwnType && (enums.length > 0 || (site?.form === "switch" && !isPlainString)))
    return "a TypeScript enum would not narrow the type of this value";
  const isExpected = role === "write" && set?.declares(value) === true;
  return isExpected || keepsTypes(user.analysis, node) ? undefined : "TypeScript would infer a narrower type";
}
