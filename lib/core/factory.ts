import { Tag } from './shared.js';

const FACTORY = /* @__PURE__ */ new Tag<string>('factory');

/** Marks a function that makes coercers. `call` shows how it is used. Mark the call as pure, for bundlers. */
export function factory<Make extends object>(call: string, make: Make): Make {
  return FACTORY.set(make, call);
}

/** Catches `int` where `int()` was meant. */
export function checkIsNoFactory(owner: string, given: unknown): void {
  const call = FACTORY.get(given);
  if (call) throw new TypeError(`${owner}: call the factory, as in ${call}`);
}
