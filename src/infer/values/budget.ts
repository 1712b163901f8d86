// Limits the work of one evaluation. Beyond a limit the answer is unknown.
const MAX_STEPS = 50_000;
const MAX_DEPTH = 250;

class BudgetExceeded extends Error {}

let steps = 0;
let depth = 0;

/** Terms are evaluated, and the methods of shapes called, only inside this. Calls do not nest. */
export function withBudget<T>(evaluate: () => T): T | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  } finally {
    steps = depth = 0;
  }
}

/** Wraps whatever can lead back to itself. */
export function countStep<T>(work: () => T): T {
  if (++steps > MAX_STEPS || ++depth > MAX_DEPTH) throw new BudgetExceeded();
  const result = work();
  depth--;
  return result;
}
