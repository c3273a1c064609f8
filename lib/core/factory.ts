import { Tag } from './shared.js';

const FACTORY = new Tag<string>('factory');

/** Lets `refuseFactory` know a function that makes coercers. `call` shows how it is used. */
export function markFactory(factory: object, call: string): void {
  FACTORY.set(factory, call);
}

/** Catches `int` where `int()` was meant. */
export function refuseFactory(owner: string, given: unknown): void {
  const call = FACTORY.get(given);
  if (call) throw new TypeError(`${owner}: call the factory, as in ${call}`);
}
