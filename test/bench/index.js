// npm run bench -- [SUBJECT] [FLAGS]
//
// Each subject is a script in this folder, which lists its flags at its top. Without one, it measures speed.
import { readdirSync } from "node:fs";

const subjects = readdirSync(import.meta.dirname).flatMap((name) => /^(?!index)(.+)\.js$/.exec(name)?.[1] ?? []);
const [first = "-"] = process.argv.slice(2);
const [subject] = first.startsWith("-") ? ["speed"] : process.argv.splice(2, 1);
if (!subjects.includes(subject)) {
  console.error(`There is no benchmark "${subject}". The subjects are: ${subjects.join(", ")}.`);
  process.exit(2);
}
await import(`./${subject}.js`);
