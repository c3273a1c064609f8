/** Runs `action` after this many promises have settled; with 0, at once. */
export function after(turns, action) {
  return turns === 0 ? action() : Promise.resolve().then(() => after(turns - 1, action));
}
