// Makes a parser that was written for ESLint 8 work with ESLint 9 and 10.
import type { Linter, Scope } from "eslint";
import { getErrorMessage, isObject } from "../../../shared/data.js";
import { require } from "../../../shared/lazy.js";
import { getOrCreate } from "../../../shared/maps.js";
import type { Block } from "../../model/block.js";
import { getParserOptions } from "../../model/typed.js";
import { isMissingEslintModule } from "../../packages/too-old.js";

type Options = Record<string, unknown>;

interface OldParser {
  meta?: object;
  name?: string;
  parse: (text: string, options: Options) => Parsed["ast"];
  parseForESLint?: (text: string, options: Options) => Parsed;
}

interface Parsed {
  ast: { comments?: { value: string }[] };
  scopeManager?: Scope.ScopeManager | null;
}

/** ESLint 8 had these for its own parser. Any other was told only what the config stated, and had its own defaults. */
const DEFAULTS = { ecmaVersion: 5, sourceType: "script" } as const;
const UNSTATED = "collector/unstated";

const HIDES = "collector/hides-env-comments";

export const HIDING_ENV_COMMENTS = { [HIDES]: true };

export const ESLINTRC_DEFAULTS: Linter.LanguageOptions = {
  ...DEFAULTS,
  parserOptions: { [UNSTATED]: { ecmaVersion: true, sourceType: true } },
};

/** Records which of those defaults the block sets explicitly. */
export function markExplicitOptions(block: Block): Block {
  const stated = Object.keys(DEFAULTS).filter((key) => block.languageOptions?.[key] !== undefined);
  if (stated.length === 0) return block;
  const parserOptions = {
    ...getParserOptions(block),
    [UNSTATED]: Object.fromEntries(stated.map((key) => [key, false])),
  };
  return { ...block, languageOptions: { ...block.languageOptions, parserOptions } };
}

/** The `parserOptions` that ESLint 8 would have given. */
export function asOldOptions({ [UNSTATED]: unstated, ...options }: Options): Options {
  for (const [key, value] of Object.entries(DEFAULTS)) {
    if (isObject(unstated) && unstated[key] && options[key] === value) options[key] = undefined;
  }
  const { sourceType, ecmaFeatures } = options;
  return sourceType === "module" && isObject(ecmaFeatures)
    ? { ...options, ecmaFeatures: { ...ecmaFeatures, globalReturn: false } }
    : options;
}

const adapted = new WeakMap<object, Linter.Parser>();
const originals = new WeakMap<object, object>();

/** `name` is for a parser without `meta`, which ESLint's cache cannot do without. */
export function adaptParser(parser: Linter.Parser, name: string): Linter.Parser {
  if (originals.has(parser)) return parser;
  return getOrCreate(adapted, parser, () => {
    const old = parser as unknown as OldParser;
    const wrapper = {
      ...old,
      meta: old.meta ?? { name: old.name ?? name },
      parseForESLint(text: string, options: Options) {
        const result = runParser(old, name, text, asOldOptions(options));
        const { ast, scopeManager } = result;
        for (const comment of options[HIDES] ? (ast.comments ?? []) : []) {
          comment.value = comment.value.replace(/^(\s*eslint)-env(?=\s)/, "$1-ENV");
        }
        if (scopeManager && !Reflect.has(scopeManager, "addGlobals")) {
          Object.assign(scopeManager, { addGlobals: (names: string[]) => addGlobals(scopeManager, names) });
        }
        return result;
      },
    };
    originals.set(wrapper, parser);
    return wrapper as unknown as Linter.Parser;
  });
}

function runParser(parser: OldParser, name: string, text: string, options: Options): Parsed {
  try {
    return parser.parseForESLint ? parser.parseForESLint(text, options) : { ast: parser.parse(text, options) };
  } catch (error) {
    // Some parsers import ESLint's internals only when they parse. ESLint would blame the linted file for that error.
    if (!isMissingEslintModule(error) || Reflect.has(error as object, "lineNumber")) throw error;
    const reason = getErrorMessage(error).split("\n")[0] ?? "";
    throw new Error(`${name} is too old for this ESLint: ${reason}. Upgrade it, or name another parser.`, {
      cause: error,
    });
  }
}

/** ESLint 10 leaves it to the scope manager to declare the configured globals, and to bind their uses to them. */
function addGlobals({ scopes: [scope] }: Scope.ScopeManager, names: readonly string[]): void {
  if (!scope) return;
  for (const name of names.filter((one) => !scope.set.has(one))) {
    const variable: Scope.Variable = { name, scope, identifiers: [], references: [], defs: [] };
    scope.set.set(name, variable);
    scope.variables.push(variable);
  }
  scope.through = scope.through.filter((reference) => {
    const variable = scope.set.get(reference.identifier.name);
    if (!variable) return true;
    reference.resolved = variable;
    variable.references.push(reference);
    return false;
  });
  if (scope.implicit) scope.implicit.variables = scope.implicit.variables.filter(({ name }) => !scope.set.has(name));
}

const paths = new WeakMap<object, string>();

/** What `context.parserPath` was: the file that exports the parser. Rules load it to parse other files. */
export function findParserPath(parser: object): string {
  const exported = originals.get(parser) ?? parser;
  return getOrCreate(
    paths,
    parser,
    () => Object.values(require.cache).find((one) => one?.exports === exported)?.filename ?? "",
  );
}
