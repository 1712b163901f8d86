import type { RuleName } from "./finding.js";

const REPLACE = { replace: "Write {{text}}." };

const CERTAIN = {
  outside: "{{value}} is not {{set}}. It must be one of: {{members}}.{{origin}}",
  nearMiss: "{{value}} is not {{set}}, and looks like a slip for {{meant}}.{{origin}}",
  platform: "{{value}} is not {{set}}. {{explanation}}",
  platformSlip: "{{value}} is not {{set}}. {{explanation}} Did you mean {{meant}}?",
  stray: "{{value}} is {{lack}} nowhere in this project; {{meant}} is{{evidence}} {{example}}.",
  ...REPLACE,
};
const DOUBT = " This is not certain: {{doubt}}.";

export const MESSAGES: Record<RuleName, Record<string, string>> = {
  "no-unknown-member": CERTAIN,
  "no-stray-string": {
    ...CERTAIN,
    outside: CERTAIN.outside.replace("It must be", "It should be") + DOUBT,
    nearMiss: CERTAIN.nearMiss + DOUBT,
    platform: CERTAIN.platform + DOUBT,
    platformSlip: CERTAIN.platformSlip + DOUBT,
  },
  "prefer-member": {
    raw: "Compare with {{members}}, not with its raw string {{value}}.",
    rawGiven: "Write {{members}}, not its raw string {{value}}.",
    rawInList: "{{list}} holds the raw string {{value}}. Write {{members}} there.",
    ...REPLACE,
  },
  "no-foreign-member": {
    foreign: "{{value}} belongs to {{foreign}}, but {{subject}} holds {{own}}. Compare it with a member of {{own}}.",
    given: "{{value}} belongs to {{foreign}}, but this {{place}} takes a member of {{own}}.",
    ...REPLACE,
  },
  "require-all-members": {
    missing: "This switch over {{set}} leaves out {{members}}. Add a case for each, or a default.",
    addCases: "Add the missing cases.",
  },
  "no-raw-comparison": {
    raw: "{{subject}} has no declared set, so nothing checks {{value}}. {{remedy}}",
    union: "{{subject}} has a union of strings, and no enum names {{value}}. {{remedy}}",
    nonMember: "{{subject}} belongs to {{enum}}, which lacks {{value}}. Add a member, or give the string a constant.",
  },
};
