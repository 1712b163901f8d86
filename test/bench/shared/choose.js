/** The items that a comma-separated flag names, or all of them if it is absent. */
export function choose(flag, items, nameOf = String) {
  if (flag === undefined) return items;
  return flag.split(",").map((name) => {
    const item = items.find((candidate) => nameOf(candidate) === name);
    if (!item) throw new Error(`"${name}" must be one of: ${items.map(nameOf).join(", ")}`);
    return item;
  });
}
