import { measure } from "./measure.js";

const round = (number, digits = 2) => (Number.isFinite(number) ? Number(number.toFixed(digits)) : undefined);
const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const commandOf = (row, target) => ({ cwd: target.project, ...row.command({ ...target, name: row.name }) });

function print(title, { runs }, table) {
  console.log(`\n${title}, median of ${runs}`);
  console.table(Object.fromEntries(Object.entries(table).map(([name, cells]) => [name, defined(cells)])));
}

function figuresOf({ seconds, processorSeconds, megabytes, instructions, reports }) {
  return {
    seconds: round(seconds, seconds < 1 ? 3 : 2),
    "CPU seconds": round(processorSeconds),
    MB: round(megabytes, 0),
    "instructions (G)": round(instructions / 1e9),
    reports,
  };
}

/** Says for each limit whether its figure keeps to it. */
function verdictOn(figures, limits = {}) {
  const known = Object.entries(limits).filter(([key]) => figures[key] !== undefined);
  return (
    known.map(([key, most]) => `${key} ${figures[key] <= most ? "within" : "OVER"} ${most}`).join(", ") || undefined
  );
}

export function compare(title, rows, target, options) {
  if (rows.length === 0) return;
  const results = measure(
    rows.map((row) => commandOf(row, target)),
    options,
  );
  const table = rows.map(({ name, against, limits }, at) => {
    const base = results[rows.findIndex((row) => row.name === against)];
    const ratioOf = (key) => round(results[at][key] / base[key]);
    const ratios = base && {
      against,
      time: ratioOf("seconds"),
      memory: ratioOf("megabytes"),
      instructions: ratioOf("instructions"),
    };
    const figures = { ...figuresOf(results[at]), ...ratios };
    return [name, { ...figures, target: verdictOn(figures, limits?.(target)) }];
  });
  print(title, options, Object.fromEntries(table));
}

/** Start-up would hide a quadratic rule, so a row's figures are also given less those of the row `against` it. */
export function compareSizes(title, rows, [small, large], options) {
  const results = measure(
    [small, large].flatMap((target) => rows.map((row) => commandOf(row, target))),
    options,
  );
  const table = {};
  for (const [at, { name, against }] of rows.entries()) {
    const [before, after] = [results.slice(0, rows.length), results.slice(rows.length)].map((ofSize) => {
      const base = name === "untyped" ? ofSize[rows.findIndex((row) => row.name === against)] : undefined;
      const added = (key) => ofSize[at][key] - base?.[key];
      return {
        ...figuresOf(ofSize[at]),
        "added seconds": round(added("seconds")),
        "added MB": round(added("megabytes"), 0),
      };
    });
    // An added cost that is lost in the noise has no ratio.
    const measurable = Object.keys(before).filter((key) => before[key] > 0 && after[key] > 0);
    const growth = Object.fromEntries(measurable.map((key) => [key, round(after[key] / before[key])]));
    const most = large.size / small.size;
    table[`${name}, ${small.size}`] = before;
    table[`${name}, ${large.size}`] = after;
    table[`${name}, growth`] = { ...growth, target: verdictOn(growth, { seconds: most, MB: most }) };
  }
  print(title, options, table);
}
