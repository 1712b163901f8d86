// Finds the places where a file compares a value with a member of an enum. It goes by names and syntax alone and shares
// no code with the rules, so that it finds the places that they cannot follow too.
import { parseSync, Visitor } from "oxc-parser";

const EQUALITY = /^[!=]==?$/;
const PROPERTY_PATH = /^[\w$.?]+$/;

/**
 * Each `value === Enum.Member` and each `case Enum.Member`, where `members` has the text "Enum.Member". A place has its
 * `line`, and two functions that give the file's text with a word `beside` the member or `instead` of it.
 */
export function comparisonsIn({ file, text }, members) {
  const program = programOf(file, text);
  if (!program) return [];

  const textOf = ({ start, end }) => text.slice(start, end);
  const replaced = ({ start, end }, code) => text.slice(0, start) + code + text.slice(end);
  const isMember = (node) => node?.type === "MemberExpression" && members.has(textOf(node));
  const places = [];
  const add = (member, beside) =>
    places.push({
      line: text.slice(0, member.start).split("\n").length,
      beside,
      instead: (word) => replaced(member, `"${word}"`),
    });

  new Visitor({
    SwitchCase(node) {
      if (isMember(node.test)) add(node.test, (word) => replaced(node, `case "${word}": ${textOf(node)}`));
    },
    BinaryExpression(node) {
      const { left, operator, right } = node;
      if (EQUALITY.test(operator) && isMember(right) && PROPERTY_PATH.test(textOf(left)))
        add(right, (word) => replaced(node, `(${textOf(left)} === "${word}" || ${textOf(node)})`));
    },
  }).visit(program);
  return places;
}

/** Most of Flow's annotations pass for TypeScript. */
function programOf(file, text) {
  for (const lang of /\.[cm]?ts$/.test(file) ? ["ts"] : ["tsx", "jsx"]) {
    const { program, errors } = parseSync(file, text, { lang, preserveParens: false });
    if (errors.length === 0) return program;
  }
}
