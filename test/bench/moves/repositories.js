// Small public repositories, each with the arguments of its own lint script. They were chosen before any was moved.
// `needs` names what the lint needs besides the packages that are named after ESLint. Read a config before you add it:
// the benchmark runs it.
export const ESLINTRC = [
  { repo: "actions/stale", commit: "9461cb10066d", args: ["**/*.ts"], needs: ["jest"] },
  { repo: "auth0/node-jsonwebtoken", commit: "bc28861f1fa9", args: ["."] },
  {
    repo: "chartjs/chartjs-plugin-zoom",
    commit: "137d9248f538",
    args: ["src/**/*.ts", "test/**/*.js", "docs/**/*.js", "**/*.md", "samples/**/*.html"],
    needs: ["prettier"],
  },
  { repo: "davidtheclark/react-aria-modal", commit: "e876665a1744", args: ["."] },
  { repo: "expressjs/morgan", commit: "203c75852ada", args: ["--plugin", "markdown", "--ext", "js,md", "."] },
  { repo: "fengyuanchen/compressorjs", commit: "081db76e052c", args: ["src", "test", "*.js"] },
  { repo: "form-data/form-data", commit: "16e007653421", args: ["--ext=js,mjs", "."] },
  { repo: "gulpjs/glob-parent", commit: "3a14ff5125d9", args: ["."] },
  { repo: "markdown-it/linkify-it", commit: "8e887d5bace3", args: ["."] },
  {
    repo: "mholt/PapaParse",
    commit: "a51bdc77cbd1",
    args: ["--no-ignore", "papaparse.js", "Gruntfile.js", ".eslintrc.js", "tests/**/*.js"],
  },
];

export const FLAT = [
  { repo: "actions/javascript-action", commit: "834979bfe767", args: ["."], needs: ["jest", "prettier"] },
  { repo: "bpmn-io/min-dash", commit: "0b94f43ed345", args: ["."] },
  { repo: "bvaughn/react-error-boundary", commit: "1ba91f439ecd", args: ["."] },
  { repo: "chaijs/check-error", commit: "7a89d312393d", args: ["index.js", "test/"] },
  { repo: "fastify/fastify-plugin", commit: "f06b46c4f882", args: ["."], needs: ["neostandard"] },
  { repo: "helmetjs/helmet", commit: "15250cfb1f22", args: ["."], needs: ["@types/node"] },
  { repo: "humanwhocodes/retry", commit: "da4952524782", args: ["src/", "tests/"] },
  { repo: "jquery/jquery-mousewheel", commit: "3f934a5d8793", args: ["."] },
  { repo: "jsdom/tr46", commit: "1999828c4c60", args: ["."] },
  { repo: "kpdecker/jsdiff", commit: "2d923cea1dff", args: ["."] },
];
