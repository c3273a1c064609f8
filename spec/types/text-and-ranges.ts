import {
  bigint,
  type Coercer,
  duration,
  int,
  type NumberCoercer,
  type Numeric,
  oneOf,
  range,
  type RangeSettings,
  sequence,
} from 'yargs-numeric';
import { typeOf } from './type-of.js';

const wait = duration({ requireText: true });
typeOf(wait.format(90_000)).is<string>(true);
typeOf([1n, 2n].map(bigint({ requireText: true }).format)).is<string[]>(true);
export const any: NumberCoercer<Numeric> = int();
// @ts-expect-error it writes numbers
wait.format('1m');
// @ts-expect-error a mapped coercer has no format
void wait.map(String).format;

typeOf(oneOf([int()], { requireText: true })('1')).is<number>(true);
const settings: RangeSettings = { unbounded: true };
typeOf(range(wait, settings)('1s-')).is<[number, number]>(true);

// A coercer from before 1.3.0 has no `format`, and is still an item.
interface Earlier<T> extends Coercer<T> {
  readonly contains: (value: unknown) => boolean;
}
declare const earlier: Earlier<bigint>;
typeOf(range(earlier)('1-2')).is<[bigint, bigint]>(true);
typeOf(sequence(earlier)('1-2')).is<bigint[]>(true);
