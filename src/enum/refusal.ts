const MOST_MEMBERS = 20;
const MOST_CHARACTERS = 80;

function show(value: unknown): string {
  // An object's own toString may be missing, or may throw.
  const text = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}...` : text;
}

/** Says why a value is refused. */
export function refusal(value: unknown, members: ReadonlySet<unknown>): string {
  const shown = [...members].slice(0, MOST_MEMBERS).map(show);
  const rest = members.size - shown.length;
  // Without its type, "1" would seem to be refused by an enum that holds 1.
  const type = shown.includes(show(value)) ? ` (${typeof value})` : "";
  const list = rest ? `${shown.join(", ")}, ... (${String(rest)} more)` : shown.join(", ");
  return `Value '${show(value)}'${type} must be one of: ${members.size ? list : "(nothing)"}`;
}
