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
const DECLARE = "`eslint-collector extract` makes an enum of such strings, or declare one with collector-enum.";

export const MESSAGES: Record<RuleName, Record<string, string>> = {
  "no-unknown-member": CERTAIN,
  "no-stray-string": {
    ...CERTAIN,
    outside: CERTAIN.outside.replace("It must be", "It should be") + DOUBT,
    nearMiss: CERTAIN.nearMiss + DOUBT,
    platform: CERTAIN.platform + DOUBT,
    platformSlip: CERTAIN.platformSlip + DOUBT,
    misspeltDeclaration: "This declaration lists {{declared}}, but the code passes {{value}}, as at {{example}}.",
    staleDeclaration:
      "The declaration of {{set}} leaves out {{value}}, which the code uses, as at {{example}}. Add it there, or mend the code.{{origin}}",
  },
  "prefer-member": {
    raw: "Compare with {{members}}, not with its raw {{kind}} {{value}}.",
    rawGiven: "Write {{members}}, not its raw {{kind}} {{value}}.",
    rawInList: "{{list}} holds the raw string {{value}}. Write {{members}} there.",
    ...REPLACE,
  },
  "no-foreign-member": {
    foreign: "{{value}} belongs to {{foreign}}, but {{subject}} holds {{own}}. Compare it with a member of {{own}}.",
    given: "{{value}} belongs to {{foreign}}, but this {{place}} takes a member of {{own}}.",
    ...REPLACE,
  },
  "no-misused-enum": {
    missingEntry: "{{table}} has no entry for {{members}}, so this may be undefined. Add one, or a fallback.",
    otherKeys:
      "{{subject}} holds a value of {{enum}}, such as {{value}}, but {{table}} has the key {{key}}. This is always undefined.",
    keyTest:
      "This looks for {{subject}} among the keys of {{enum}}, such as {{key}}. It holds a value, such as {{value}}.",
    reverseEntries: "{{enum}} is a numeric enum, so {{call}} lists each member twice: by its name and by its number.",
    falsyMember: "{{member}} is 0, so `{{operator}}` takes it for a missing value.",
    ...REPLACE,
  },
  "require-all-members": {
    missing: "This switch over {{set}} leaves out {{members}}. Add a case for each, or a default.",
    addCases: "Add the missing cases.",
  },
  "no-raw-comparison": {
    raw: `{{subject}} has no declared set, so nothing checks {{value}}. ${DECLARE}`,
    union: `{{subject}} has a union of strings, and no enum names {{value}}. ${DECLARE}`,
    nonMember: "{{subject}} belongs to {{enum}}, which lacks {{value}}. Add a member, or give the string a constant.",
  },
};
