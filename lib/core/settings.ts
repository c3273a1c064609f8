// Checks what an author passes to a factory.
import { shownName } from '../text/printable.js';
import { isArray } from './raw-value.js';
import { Tag } from './tag.js';
import { either } from './wording.js';

type TypeName = 'string' | 'number' | 'bigint' | 'boolean' | 'array' | 'object';
export type SettingTypes = Readonly<Record<string, readonly TypeName[]>>;

/** Refuses unknown settings and settings of the wrong type. `owner` names the function in the message. */
export function checkSettings(owner: string, settings: unknown, known: SettingTypes): void {
  if (typeof settings !== 'object' || settings === null || isArray(settings)) {
    throw new TypeError(`${owner}: settings must be an object`);
  }
  for (const key of Object.keys(settings)) {
    const value = (settings as Record<string, unknown>)[key];
    const types: readonly string[] | undefined = Object.hasOwn(known, key) ? known[key] : undefined;
    if (!types) {
      throw new TypeError(
        `${owner}: unknown setting "${shownName(key)}"; use ${Object.keys(known).join(', ')}`,
      );
    }
    if (value !== undefined && !types.includes(isArray(value) ? 'array' : typeof value)) {
      throw new TypeError(`${owner}: ${key} must be of type ${types.join(' or ')}`);
    }
  }
}

export function checkChoice(owner: string, key: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new TypeError(`${owner}: ${key} must be ${either(choices.map(String))}`);
}

export function checkSizeSetting(owner: string, key: string, size: number | undefined, least: number): void {
  if (size !== undefined && !(size >= least && Math.floor(size) === size)) {
    throw new RangeError(`${owner}: ${key} must be a whole number of at least ${least}`);
  }
}

/** The settings that every factory takes. */
export interface Naming {
  /** What error messages call the value. */
  readonly name?: string;
  /** Your own phrase for what is accepted, such as `'a port'`: for `.description`, help and errors. */
  readonly description?: string;
}

export function checkFactorySettings(owner: string, settings: unknown, known: SettingTypes): void {
  checkSettings(owner, settings, { ...known, name: ['string'], description: ['string'] });
}

const FACTORY = /* @__PURE__ */ new Tag<string>('factory', 'throws');

/** Marks a function that makes coercers. `call` shows how it is used. Mark the call as pure, for bundlers. */
export function factory<Make extends object>(call: string, make: Make): Make {
  return FACTORY.set(make, call);
}

/** Catches `int` where `int()` was meant. */
export function checkIsNoFactory(owner: string, given: unknown): void {
  const call = FACTORY.get(given);
  if (call) throw new TypeError(`${owner}: call the factory, as in ${call}`);
}
