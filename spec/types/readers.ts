// For contributors: a reader that compounds would trip over must not compile.
import { toCoercer } from '../../lib/core/coercer.js';
import { leafTraits } from '../../lib/core/traits.js';

const parts = { read: () => 1, traits: leafTraits({}), wording: () => ({ one: 'one', many: 'ones' }) };

toCoercer({ ...parts, shape: 'choice' });
// @ts-expect-error a number comes from numberCoercer, which gives it rules
toCoercer({ ...parts, shape: 'number' });
const homeMade = { ...parts, shape: 'number', rules: {} } as const;
// @ts-expect-error and rules of one's own will not do
toCoercer(homeMade);
// @ts-expect-error a tuple comes from tuple, which gives it a layout
toCoercer({ ...parts, shape: 'tuple', members: [] });
