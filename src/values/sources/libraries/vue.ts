import type { Model } from "../vocabulary/description.js";
import { returns } from "../vocabulary/functions.js";
import { arg, typeArg } from "../vocabulary/values.js";

/** The typed props of a `<script setup>`, whose macros are never imported. */
export const vue: Model = {
  objects: { Global: { defineProps: returns(typeArg(0)), withDefaults: returns(arg(0)) } },
};
