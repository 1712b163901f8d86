import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("require() gives the very plugin and collection that import gives, with the exports on them", () => {
  const script = `
    const [plugin, standard] = ["", "/standard"].map((entry) => require("eslint-plugin-collector" + entry));
    Promise.all([import("eslint-plugin-collector"), import("eslint-plugin-collector/standard")]).then(([a, b]) => {
      const pairs = [[plugin, a.default], [plugin.default, a.default], [plugin.collect, a.collect], [standard, b.default], [standard.default, b.default]];
      console.log(pairs.map(([required, imported]) => required === imported).join(), Object.keys(plugin).join());
    });`;
  const output = execFileSync(process.execPath, ["--input-type=commonjs", "-e", script], { encoding: "utf8" });
  expect(output).toBe("true,true,true,true,true meta,rules,configs\n");
});
