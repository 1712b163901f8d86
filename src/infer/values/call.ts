import type { Lazy } from "../../shared/lazy.js";
import type { EnumTraits } from "./enum.js";
import { NOTHING, UNKNOWN } from "./shape.js";
import type { Value } from "./value.js";

export interface Call {
  args: Lazy<Value>[];
  typeArgs: Lazy<Value>[];
  /** Whether a spread argument follows those listed. */
  spreads: boolean;
  /** The arguments from that one on. A spread one is given as its list. */
  rest?: Lazy<Value>[];
  /** The object whose method is called. */
  receiver?: Lazy<Value> | undefined;
  /** The same for every `Call` that is made of one place in the code. */
  site?: object;
  /** What the program does with the result. */
  result?: Lazy<UsageInfo>;
  /** What the file of the call does with `this`, outside classes. */
  self?: Lazy<UsageInfo>;
  /** The name that the result is given, and where. */
  givenName?: { name: string | undefined; place: EnumTraits["place"] } | undefined;
}

export interface MethodCall {
  method: string;
  call: Call;
}

/** What the program does with an object or a function, as far as it can be followed. */
export interface UsageInfo {
  /** What it does with one of its properties. */
  at(key: string): UsageInfo;
  /** The same, where a template's `name` or `$name` means the property of this key. */
  boxing(key: string): UsageInfo;
  /** What is assigned to this property. */
  assigned(): ObservedValue;
  /** What its calls pass at this position. */
  passed(index: number): ObservedValue;
}

export interface ObservedValue {
  value: Value;
  /** False once it reaches code that is not followed, which may write anything. */
  isAll: boolean;
}

export function getArgument(call: Call | undefined, index: number): Value {
  return call?.args[index]?.() ?? (!call || call.spreads ? UNKNOWN : NOTHING);
}
