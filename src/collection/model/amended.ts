/** Like `{ ...object, ...changes }`, but it leaves getters unread. Behind them are packages that may never be needed. */
export function amended<T extends object>(object: T, changes: Partial<T>): T {
  const descriptors = { ...Object.getOwnPropertyDescriptors(object), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, descriptors) as T;
}
