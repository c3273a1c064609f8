import { expect, test } from 'vitest';
import { float, int, list, oneOf, sequence, tuple } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';

test.each([
  [sequence(), '1,9-3', '1,9-3', 2],
  [sequence(), '\ufeff\uff11\uff0c\u00a0x', '\ufeff\uff11\uff0c\u00a0x', 4],
  [sequence(), ['1', '2,x'], '2,x', 2],
  [sequence(), '\f-1,x', '-1,x', 3],
  [int(), '  x', '  x', 2],
  [int(), true, 'true', undefined],
  [list(tuple([int(), int()])), '(1, 2) (3, x)', '(1, 2) (3, x)', 11],
  [list(sequence(), { separator: ';' }), '1; 2,x', '1; 2,x', 5],
])('input and offset refer to what was typed: %#', (coercer, value, input, offset) => {
  expect(thrownBy(() => coercer(value))).toMatchObject({ name: 'NumericError', input, offset });
});

test('a message gives the name, the part, its place, the cause and what is accepted', () => {
  const sizes = list(tuple([int({ min: 1, name: 'width' }), int()]), { name: 'sizes' });
  expect(thrownBy(() => sizes('1,3 0,6')).message).toBe(
    'Invalid value for sizes: "0" in "1,3 0,6" (item 2, member 1, width) is too low; expected an integer of at least 1',
  );
});

test('control and bidirectional characters are escaped', () => {
  expect(thrownBy(() => float()('\x1b[2J\u202e\x9b\n1')).message).toContain('"\\u001b[2J\\u202e\\u009b\\n1"');
});

test('long input is cut down to the surroundings of the fault', () => {
  const { message } = thrownBy(() => sequence()(`${'1,'.repeat(5000)}oops${',2'.repeat(5000)}`));
  expect(message).toMatch(/"oops" in "…[1,]+oops[2,]+…"/);
  expect(message.length).toBeLessThan(160);
});

test("an error from the author's function is kept as the cause, and its text is made safe", () => {
  const cause = new Error('bad\x1b[0m');
  const error = thrownBy(() =>
    list(() => {
      throw cause;
    })('a'),
  );
  expect(error.cause).toBe(cause);
  expect(error.message).toContain('bad\\u001b[0m');
});

test('NaN from map refuses a value without calling it no number', async () => {
  const even = (n) => (n % 2 ? NaN : n);
  const error = { code: 'syntax', message: expect.stringMatching(/^Invalid value: "9" is not valid/) };
  for (const coercer of [int().map(even), oneOf([int()]).map(even), list(int().map(even))]) {
    expect(thrownBy(() => coercer('9'))).toMatchObject({
      code: 'syntax',
      message: expect.stringMatching(/"9".* is not valid/),
    });
  }
  await expect(int().map(async (n) => even(n))('9')).rejects.toMatchObject(error);
  expect(() => list(Number)('nine')).toThrow(/"nine" \(item 1\) is not a number/);
});
