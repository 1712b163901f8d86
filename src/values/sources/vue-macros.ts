import { argument, UNKNOWN, type Value } from "../evaluate/value.js";
import { returning } from "../shapes/containers.js";
import type { Source } from "./source.js";

function macro(name: string): Value | undefined {
  if (name === "defineProps") return returning(({ typeArgs: [props] }) => props?.() ?? UNKNOWN);
  return name === "withDefaults" ? returning((call) => argument(call, 0)) : undefined;
}

/** The typed props of a `<script setup>`, whose macros are never imported. */
export const vueMacros: Source = { global: macro };
