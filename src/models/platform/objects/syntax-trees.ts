import { shape, unknown, UNKNOWN } from "../../../infer/values/shape.js";
import { each, type Description, type Model } from "../../dsl/description.js";
import { callback, callsBack, returns, takes } from "../../dsl/functions.js";
import { list, prop } from "../../dsl/values.js";

/** The properties of an ESTree node that hold one node, and those that hold a list of them. */
const CHILDREN = `parent argument alternate callee consequent declaration discriminant expression id imported init key
  left local object property right source tag test`;
const LISTS = "arguments cases declarations elements expressions params properties specifiers";

/** An object whose methods are called with nodes. The family of node types says which keys it can have. */
function visitor(tree: string, handler: (key: string) => Description): Description {
  return (resolve) => shape({ get: (key) => resolve(handler(key)), keys: () => resolve(prop("VisitorKeys", tree)) });
}

const eslintVisitor = visitor("estree", (key) => (key.startsWith("on") ? unknown : callback("EstreeNode")));

const postcssVisitor: Description = visitor("postcss", (key) => {
  if (key === "prepare") return returns(postcssVisitor);
  return /^[A-Z]/.test(key) ? callback("PostcssNode") : unknown;
});

const walk = callsBack(callback("PostcssNode"), unknown);

/** The trees that ESLint and PostCSS hand to their plugins. */
export const syntaxTrees: Model = {
  markingKeys: ["postcssPlugin"],
  methods: each("walkAtRules walkDecls walkRules", (resolve) => resolve(walk)),
  objects: {
    Syntax: {
      "eslint rule": (resolve) =>
        shape({ get: (key) => (key === "create" ? resolve(returns(eslintVisitor)) : UNKNOWN) }),
      "eslint visitor": eslintVisitor,
      "object with postcssPlugin": postcssVisitor,
    },
    EstreeNode: { ...each(CHILDREN, "EstreeNode"), ...each(LISTS, list("EstreeNode")) },
    PostcssNode: {
      ...each("parent first last", "PostcssNode"),
      ...each("next prev root clone", returns("PostcssNode")),
      ...each("each walk walkComments", walk),
      nodes: list("PostcssNode"),
    },
    '"postcss"': {
      ...each("parse root rule atRule decl", returns("PostcssNode")),
      // The plugins of PostCSS 7: `plugin("name", (options) => (root) => {})`.
      plugin: takes({ 1: returns(callback("PostcssNode")) }),
    },
  },
};
