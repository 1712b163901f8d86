export { defineEnum } from "./define-enum.js";
export { enumHash } from "./enum-hash.js";
export { enumValue, type EnumValue } from "./enum-value.js";
export { assertMember, isMember, membersOf } from "./membership.js";
export { oneOf, type OneOf } from "./one-of.js";
export type { MemberOf } from "./enum-like.js";
