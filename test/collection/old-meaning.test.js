// A project's own eslintrc keeps what it meant under ESLint 8.
import { describe, expect, test } from "vitest";
import { faultOf, installed, project } from "./fixtures.js";

const json = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, one]) => [name, typeof one === "string" ? one : JSON.stringify(one)]),
  );
const commonJs = (name, source, manifest) =>
  installed(name, source, { type: "commonjs", exports: undefined, ...manifest });

function moved(files, line = "use ./.eslintrc.json *") {
  const { collect, eslint, rulesOn } = project(json(files));
  const collection = collect(line);
  const linter = eslint(collection);
  return {
    linter,
    rulesOn: (file) => rulesOn(collection, file),
    async reports(code, filePath = "a.js") {
      const [{ messages }] = await linter.lintText(code, { filePath });
      return messages.map(({ ruleId, message }) => ruleId ?? message);
    },
  };
}

describe("the language", () => {
  const strict = { env: { node: true, es6: true }, rules: { strict: [2, "global"] } };

  test("is that of a script, which may return in Node, and a .mjs file does not change that", async () => {
    const { reports } = moved({ ".eslintrc.json": strict });
    expect(await reports("export default 1;", "a.mjs")).toEqual([]);
    expect(await reports('"use strict"; return;')).toEqual([]);
    expect(await reports("a();")).toEqual(["strict"]);
  });

  test("is that of a module where the config says so", async () => {
    const { reports } = moved({ ".eslintrc.json": { ...strict, parserOptions: { sourceType: "module" } } });
    expect(await reports('"use strict"; export default 1;')).toEqual(["strict"]);
  });

  test("is ES5 unless stated, but not in the new config file", async () => {
    const { reports } = moved({ ".eslintrc.json": { rules: { semi: 2 } } });
    expect(await reports("const a = 1;")).toEqual([expect.stringContaining("'const' is reserved")]);
    expect(await reports("export default []", "eslint.config.js")).toEqual([]);
  });

  test("is not taken back by a later environment, and neither are the globals", async () => {
    const { reports } = moved({
      "base.json": { parserOptions: { ecmaVersion: 2020 }, globals: { window: "off" }, rules: { "no-undef": 2 } },
      ".eslintrc.json": { extends: "./base.json", env: { es6: true, browser: true } },
    });
    expect(await reports("document?.a(window);")).toEqual(["no-undef"]);
  });

  test("loses an environment where that is turned off", async () => {
    const { reports } = moved({
      ".eslintrc.json": { env: { node: true }, rules: { "no-undef": 2 } },
      "web/.eslintrc": { env: { node: false } },
    });
    expect([await reports("process;"), await reports("process;", "web/a.js")]).toEqual([[], ["no-undef"]]);
  });
});

test.each([
  [{ extends: "eslint:recommended" }, "try { Object(); } catch (error) { Object(); }", []],
  [{ extends: "eslint:recommended" }, "var a = 1; a = 2; Object(a);;", ["no-extra-semi"]],
  [{ rules: { "no-unused-vars": [2, "local"] } }, "try {} catch (error) {}", []],
  [{ rules: { "no-unused-vars": [2, { caughtErrors: "all" }] } }, "try {} catch (error) {}", ["no-unused-vars"]],
  [
    {
      rules: { "no-unused-vars": [2, { args: "none" }] },
      overrides: [{ files: "*.js", rules: { "no-unused-vars": 1 } }],
    },
    "(function (a) {})();",
    [],
  ],
  [{ rules: { "no-constant-condition": 2 } }, "while (true) {}", ["no-constant-condition"]],
  [{ rules: { "no-inner-declarations": 2 } }, '"use strict"; if (a) { function b() {} }', ["no-inner-declarations"]],
  [{ rules: { "no-useless-computed-key": 2 } }, 'class A { ["b"]() {} }', []],
  [{ rules: { "no-implicit-coercion": 2 } }, "a - 0; +a;", ["no-implicit-coercion"]],
  [{ rules: { "no-shadow-restricted-names": 2 } }, "var globalThis;", []],
  [{ rules: { radix: [2, "as-needed"] } }, "parseInt(a);", []],
  [{}, "a; // eslint-disable-line semi", []],
])("%j on %j reports %j", async (config, code, rules) => {
  expect(await moved({ ".eslintrc.json": { env: { es6: true }, ...config } }).reports(code)).toEqual(rules);
});

test.each([
  [{ ".eslintignore": "# built\r\ndist\r\n/top.js\r\n*.min.js\r\n!kept.min.js\r\n./src\r\n" }],
  [{ "package.json": { eslintIgnore: ["dist", "/top.js", "*.min.js", "!kept.min.js"] } }],
])("%j is obeyed", async (files) => {
  const { linter } = moved({ ".eslintrc.json": {}, ...files });
  const names = ["a/dist/b.js", "top.js", "a/b.min.js", "a/top.js", "kept.min.js", "src/a.js"];
  expect(await Promise.all(names.map((name) => linter.isPathIgnored(name)))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("an eslint-env comment gives its own file an environment, and is not reported", async () => {
  const code = "/* eslint-env mocha, es6 -- why */\nconst a = describe; window;";
  const { reports } = moved({ ".eslintrc.json": { env: { node: true }, rules: { "no-undef": 2 } }, "[a].js": code });
  expect(await reports(code, "[a].js")).toEqual(["no-undef"]);
  expect(await reports("describe; it; process;")).toEqual(["no-undef", "no-undef"]);
});

describe("the eslintrc of a subfolder", () => {
  const files = {
    ".eslintrc.json": { parserOptions: { ecmaVersion: 6, sourceType: "module" }, rules: { curly: 2 } },
    ".eslintignore": "fixtures",
    "test/.eslintrc.yml":
      "rules: { semi: 2 }\nignorePatterns: [/out]\noverrides: [{ files: [./a.js], rules: { curly: 0 } }]",
    "test/[id]/package.json": { eslintConfig: { rules: { eqeqeq: 2 } } },
    "alone/.eslintrc.cjs": "module.exports = { root: true, rules: { yoda: 2 } };",
    "fixtures/.eslintrc.cjs": "process.exit(1);",
    "example/.eslintrc": { extends: "absent" },
  };

  test("adds to those above it, with globs of its own folder, unless it is a root", async () => {
    const { rulesOn, linter } = moved(files);
    const names = ["a.js", "test/b.js", "test/a.js", "test/[id]/a.js", "alone/a.js"];
    expect(await Promise.all(names.map(rulesOn))).toEqual([
      ["curly"],
      ["curly", "semi"],
      ["semi"],
      ["curly", "eqeqeq", "semi"],
      ["yoda"],
    ]);
    expect([await linter.isPathIgnored("test/out/a.js"), await linter.isPathIgnored("out/a.js")]).toEqual([
      true,
      false,
    ]);
  });

  test("stops only its own files if it cannot be read", async () => {
    const { reports } = moved(files);
    expect(await reports("")).toEqual([]);
    expect(await reports("", "example/a.js")).toEqual([expect.stringMatching(/example\/\.eslintrc.*"absent"/)]);
  });

  test("may still have a line of its own", async () => {
    const { reports } = moved(
      files,
      "use ./.eslintrc.json *; use ./test/.eslintrc.yml * semi=off :default -files test/**",
    );
    expect(await reports("export default 1", "test/b.js")).toEqual([]);
  });
});

describe("an old package", () => {
  const parser = `const espree = require("espree");
    exports.parseForESLint = (text, options) => {
      const own = { ...options, ecmaVersion: options.ecmaVersion ?? 2020, sourceType: options.sourceType ?? "module" };
      const ast = espree.parse(text, own);
      return { ast, scopeManager: { ...require("eslint-scope").analyze(ast, own), acquire() { return this.globalScope; } } };
    };`;
  const plugin = `module.exports = {
    processors: { ".md": { preprocess: (text) => [text.replace("#", "//")], postprocess: (lists) => lists.flat() } },
    rules: { path: (context) => ({ Program(node) {
      if (require(context.parserPath).parseForESLint && context.options[0]) context.report(node, "Found.");
    } }) },
  };`;
  const files = { ...commonJs("old-parser", parser), ...commonJs("eslint-plugin-old", plugin) };

  test("works as a parser with its own defaults, as a processor, and as a rule that loads the parser", async () => {
    const config = {
      parser: "old-parser",
      plugins: ["old"],
      env: { node: true },
      rules: { "old/path": [2, true], "no-undef": 2 },
    };
    const { reports } = moved({ ...files, ".eslintrc.json": config }, "use ./.eslintrc.json * -compat");
    expect(await reports("export default process?.[other];")).toEqual(["old/path", "no-undef"]);
    expect((await reports("# Title\nother;", "a.md")).sort()).toEqual(["no-undef", "old/path"]);
  });

  test("works as the parser of a flat config under -compat", async () => {
    const config =
      'module.exports = [{ languageOptions: { parser: require("old-parser") }, rules: { "no-undef": 2 } }];';
    const { reports } = moved(
      { ...files, ...commonJs("eslint-config-flat", config) },
      "use eslint-config-flat * -compat",
    );
    expect(await reports("Object(other);")).toEqual(["no-undef"]);
  });

  test("that fails as it parses is named", async () => {
    const ancient = commonJs("ancient", 'exports.parse = () => require("eslint/lib/util/traverser");');
    const { reports } = moved({ ...ancient, ".eslintrc.json": { parser: "ancient" } });
    expect(await reports("")).toEqual([expect.stringContaining("ancient is too old for this ESLint")]);
  });

  test.each(["use ./.eslintrc.json *", "use eslint-plugin-ancient * -compat"])(
    "that cannot load is named: %s",
    (line) => {
      const peerDependencies = { eslint: "^7", "ancient-parser": "^4" };
      const { collect } = project({
        ...json({
          "package.json": { devDependencies: { eslint: "^10", "eslint-plugin-ancient": "*", "ancient-parser": "*" } },
          ".eslintrc.json": { plugins: ["ancient"] },
        }),
        "pnpm-lock.yaml": "",
        ...commonJs("eslint-plugin-ancient", 'require("eslint/lib/rules/semi");', { peerDependencies }),
        ...commonJs("ancient-parser", "", { peerDependencies: { eslint: "^7" } }),
      });
      expect(faultOf(() => collect(line))).toMatch(
        /eslint-plugin-ancient 1\.2\.3 is too old to load with ESLint 10.* pnpm add -D eslint-plugin-ancient@latest ancient-parser@latest/,
      );
    },
  );
});
