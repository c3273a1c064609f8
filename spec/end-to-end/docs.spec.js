// Runs the examples in the README, docs/ and doc comments. `// => value` and `// throws message` are checked.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import parser from 'yargs-parser';
import * as numeric from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { root, runNode } from '../support/node.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const CLAIM = /^ *\/\/ (=>|throws) (.*)/;

/** Turns each statement that has a claim behind it, or on the next line, into an assertion. */
function withAssertions(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let result = '';
  let copied = 0;
  (function visit(node) {
    const claim = ts.isExpressionStatement(node) && CLAIM.exec(code.slice(node.end).replace(/^\n/, ''));
    if (!claim) return void ts.forEachChild(node, visit);
    const expression = node.expression.getText();
    result += code.slice(copied, node.getStart());
    result +=
      claim[1] === '=>'
        ? `expect(${expression}).toEqual(${claim[2]});`
        : `expect(thrownBy(() => ${expression}).message).toBe(${JSON.stringify(claim[2])});`;
    copied = node.end;
  })(source);
  return result + code.slice(copied);
}

function runExample(code) {
  expect.assertions(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 };
  const { outputText } = ts.transpileModule(withAssertions(code), { compilerOptions });
  const scope = {
    ...numeric,
    yargs,
    parser,
    hideBin,
    expect,
    thrownBy,
    exports: {},
    require: createRequire(import.meta.url),
  };
  new Function(...Object.keys(scope), `{${outputText}}`)(...Object.values(scope));
}

for (const page of ['README.md', ...filesIn('docs', '.md')]) {
  for (const [index, [code]] of matches(read(page), /```[jt]s\n([^]*?)```/g).entries()) {
    // An example that opens with the name of a file is that whole program, which is run from the command line.
    const [, file] = /^\/\/ (fixtures\S+)\n/.exec(code) ?? [];
    test(`${page}, example ${index + 1}`, () => (file ? expect(code).toBe(read(file)) : runExample(code)));
  }
  for (const [line, output] of matches(read(page), /^\$ (?:npm ci && )?node (.*)\n([^$`]*)/gm)) {
    test(`${page}: ${line}`, () => {
      const { stdout, stderr } = runNode(line.split(' '));
      expect((stdout + stderr).trim()).toBe(output.trim());
    });
  }
}

test('every link leads to a page and a heading that exist', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of ['README.md', 'CHANGELOG.md', ...filesIn('docs', '.md')]) {
    for (const [file, anchor] of matches(read(page), /\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const headings = matches(read(file ? join(page, '..', file) : page), /^#+ (.*)/gm).flat();
      if (anchor) expect(headings.map(slug), `${page}: ${file}`).toContain(anchor);
    }
  }
});

describe('docs/syntax.md', () => {
  const parse = numeric.sequence(numeric.float());
  const rows = (pattern) =>
    matches(read('docs/syntax.md'), pattern).flatMap(([texts, result]) =>
      matches(texts, /`(.*?)`/g).map(([text]) => [text, result]),
    );

  const valuesIn = (text) => (text === 'nothing' ? [] : text.split(', ').map(Number));

  test.each(rows(/^\| (`.*?) +\| (-?\d[\d.]*) +\|$/gm))('the number %s is %s', (text, value) => {
    expect(numeric.float()(text)).toBe(Number(value));
  });

  const grammar = read('docs/syntax.md').split('## Sequences')[1].split('\n## ')[0];
  const items = matches(grammar, /^\| (`.*?) +\| (.*?) +\| (.*?) +\| .*\|$/gm).flatMap(([texts, ...rest]) =>
    matches(texts, /`(.*?)`/g).map(([text]) => [text, ...rest]),
  );

  test('every row of the grammar is run', () => {
    expect(new Set(items.map(([, ...rest]) => String(rest))).size).toBe(grammar.match(/^\| `/gm).length);
  });

  test.each(items)('%s, where %s is allowed, gives %s', (text, allowed, values) => {
    const [min, max] = allowed.split(' to ').map(Number);
    const item = allowed === 'any' ? numeric.float() : numeric.int({ min, max });
    for (const lazy of [false, true]) {
      expect([...numeric.sequence(item, { lazy })(text)]).toEqual(valuesIn(values));
    }
  });

  test.each(rows(/^\| (`.*?) +\| (`.*?`) +\| [A-Z].*\|$/gm))(
    '%s is refused, with the advice %s',
    (text, advice) => {
      const readers = {
        '0,5': numeric.float(),
        '1,000': numeric.float(),
        '10.000': numeric.int(),
        '-5': numeric.selection(),
        '5- 7': numeric.selection(),
        '1M': numeric.duration(),
        '1:30': numeric.duration(),
        '1m 30s': numeric.list(numeric.duration()),
        '0:19:24,500': numeric.list(numeric.duration()),
        '1m 30': numeric.list(numeric.duration()),
        '1hr.30min': numeric.duration(),
        '4-10g': numeric.range(numeric.bytes()),
        '4,8g': numeric.list(numeric.bytes()),
        '[3,12]': numeric.list(numeric.range()),
      };
      const { message } = thrownBy(() => (readers[text] ?? parse)(text));
      for (const [suggestion] of matches(advice, /`(.*?)`/g)) {
        expect(message.split('; ').at(-1)).toContain(suggestion);
      }
    },
  );
});

describe('doc comments', () => {
  const sources = filesIn('lib', '.ts').map(read).join('\n');
  const examples = new Map(
    matches(sources, /@example\n((?: \* .*\n)+) \*\/\nexport \w+ (\w+)/g).map(([code, name]) => [
      name,
      code.replace(/^ \* /gm, ''),
    ]),
  );

  test.each([...new Set([...Object.keys(numeric), ...examples.keys()])])(
    '%s has an example that holds',
    (name) => runExample(examples.get(name)),
  );
});
