/** Ways to nest: what comes first, what opens a level, the middle, and what closes a level. */
export const EXPRESSIONS = [
  ...[
    ["(", ")"],
    ["[", "]"],
    ["{a:", "}"],
    ["f(", ")"],
    ["a[", "]"],
    ["`${", "}`"],
    ["[...", "]"],
    ["<a>{", "}</a>"],
  ],
  ...[["x ? 1 : "], ["x ? ", " : 1"], ['x ? ";" : '], ["a < b ? 1 : c > d ? 1 : "], ["x ? /[)]/ : "], ["x ? <a/> : "]],
  ...[
    ["x => "],
    ["async (a, b) => "],
    ["a = "],
    ["a ||= "],
    ["a ** "],
    ["!"],
    ["- "],
    ["new "],
    ["typeof "],
    ["await "],
  ],
  ...[["void "], ["function(){ return ", "}"], ["class { a = ", "}"], ["class extends ", " {}"], ["<a b={", "}/>"]],
  ...[" + 1", ' | "a"', " && a", " ?? a", " < a", " in a", " as A", ".b", ".b()", "?.b", "()", "[0]", "``", "!"].map(
    (link) => ["", link],
  ),
].map(([open, close = ""]) => ["x = ", open, "a", close]);

export const WAYS_TO_NEST = [
  ...EXPRESSIONS,
  ...[["{", "}"], ["if (a) "], ["if (a) b, c; else "], ["if (a) {} else "], ["if (a) try {} catch {} else "], ["a: "]]
    .concat([["while (a) "], ["for (;;) "], ["do ", " while (a);"], ["function a() {", "}"], ["namespace a {", "}"]])
    .map(([open, close = ""]) => ["", open, ";", close]),
  ...[["Array<", ">"], ["Map<a, ", ">"], ["() => "], ["keyof "], ["", "[]"], ["{ a: ", "}"], ["A extends B ? C : "]]
    .concat([["<T>() => "], ["new () => "]])
    .map(([open, close = ""]) => ["type A = ", open, "A", close]),
  ["", "<a>", "don't", "</a>"],
  ["namespace ", "a.", "a {}", ""],
  ["x = ", "@ ", "a", ""],
];

export function nested([first, open, middle, close], levels, between = "") {
  return first + (open + between).repeat(levels) + middle + (close + between).repeat(levels);
}
