/** The work allowed for one question. Beyond either limit the answer is unknown. */
const MAX_STEPS = 50_000;
const MAX_DEPTH = 250;
const OUT_OF_WORK = new RangeError("The question takes too much work.");

let steps = 0;
let depth = 0;

/** Terms are evaluated, and the methods of shapes called, only inside a question. Questions do not nest. */
export function withBudget<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    // Our own limit, or the stack's.
    if (error instanceof RangeError) return undefined;
    throw error;
  } finally {
    steps = depth = 0;
  }
}

/** Wraps whatever can lead back to itself. */
export function countStep<T>(work: () => T): T {
  if (++steps > MAX_STEPS || ++depth > MAX_DEPTH) throw OUT_OF_WORK;
  const result = work();
  depth--;
  return result;
}
