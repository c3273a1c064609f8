// The types of what `checkValues`, `checkEnv` and `formatValues` give.

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest> & string>}`
  : Name;

/** Without `as const`, an alias is just a `string`, which names no key in particular. */
type Known<Name> = string extends Name ? never : Name & string;

type AliasOf<Option> = Option extends { readonly alias: infer Alias }
  ? Known<Alias extends readonly (infer Each)[] ? Each : Alias>
  : never;

/** `max-wait` for `maxWait`. `Done` is the part that has been respelled. */
type WithDashes<Name, Done extends string = ''> = Name extends `${infer First}${infer Rest}`
  ? WithDashes<
      Rest,
      `${Done}${Done extends '' ? First : First extends Lowercase<First> ? First : `-${Lowercase<First>}`}`
    >
  : Done;

type WithCamelCase<Name> = Name | CamelCase<Name>;

/** A coercer, as against a function of the author's. */
interface WithCoercer<T = unknown> {
  readonly coerce: { readonly description: string; (value: NonNullable<unknown>): T };
}

/** The type of each option that has a coercer, under each of its names. */
type ByName<Declared> = {
  -readonly [
    Key in keyof Declared as Declared[Key] extends WithCoercer
      ? WithCamelCase<Known<Key> | AliasOf<Declared[Key]>> & string
      : never
  ]: Declared[Key] extends WithCoercer<infer T> ? T : never;
};

/** For the parent `cache`, the key `cache.size` becomes `size`. */
type Below<All, Parent> = {
  [Key in keyof All as Key extends `${Parent & string}.${infer Rest}` ? Rest : never]: All[Key];
};

type ParentsIn<All> = keyof All extends infer Key
  ? Key extends `${infer Head}.${string}`
    ? Head
    : never
  : never;

/** `undefined` if the value may be absent. */
type Absence<Given> = [null | undefined] extends [Exclude<null | undefined, Given>] ? never : undefined;

/** The values, where their keys are known. */
type Converted<Values, All> = {
  -readonly [Key in keyof Values]: CamelCase<Key> extends keyof All
    ? All[CamelCase<Key>] | Absence<Values[Key]>
    : CamelCase<Key> extends ParentsIn<All>
      ? Group<Values[Key], Below<All, CamelCase<Key>>>
      : Values[Key];
};

type Group<Given, All> = unknown extends Given
  ? unknown
  : Given extends readonly (infer Entry)[]
    ? Group<Entry, All>[]
    : Given extends object
      ? Converted<Given, All> & Partial<All>
      : Given;

/** What a loader may give: `any`, `unknown`, an object, or nothing. */
type Loaded<Values> = unknown extends Values
  ? Record<string, unknown>
  : [NonNullable<Values>] extends [never]
    ? Record<never, never>
    : [Values] extends [object]
      ? Values
      : Partial<NonNullable<Values>>;

/** What `checkValues` gives for these options and values. Any option may be absent, unless `Values` says otherwise. */
export type CheckedValues<Declared, Values = unknown> = Converted<Loaded<Values>, ByName<Declared>> &
  Partial<ByName<Declared>>;

/** `{ cache?: { size?: number } }` for `{ 'cache.size': number }`. */
type Nested<All> = { [Key in keyof All as Key extends `${string}.${string}` ? never : Key]?: All[Key] } & {
  [Parent in ParentsIn<All>]?: Nested<Below<All, Parent>>;
};

/** Each option that has a coercer, under all of its names as in `argv`. Any may be absent. */
export type OptionValues<Declared> = Nested<{
  [Name in keyof ByName<Declared> as Name | WithDashes<Name>]: ByName<Declared>[Name];
}>;

/** The type of a value that is kept as it is. An `any` from a loader does not pass on. */
type Kept<Values, Key> = Key extends keyof Values
  ? unknown extends Values[Key]
    ? unknown
    : Values[Key]
  : unknown;

/** What `formatValues` gives. An option with a coercer is one text, or an array of its parts. Any may be absent. */
export type FormattedValues<Declared, Values = unknown> = Nested<{
  -readonly [Key in keyof Declared]: Declared[Key] extends WithCoercer
    ? string | unknown[]
    : Key extends ParentsIn<Declared>
      ? unknown
      : Kept<Values, Key>;
}>;
