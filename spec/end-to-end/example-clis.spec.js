import { describe, expect, test } from 'vitest';
import { flagsForYargs, runNode } from '../support/node.js';

const REPORT = 'fixtures/text/report.txt';

describe.each(flagsForYargs)('on yargs %s', (version, flags) => {
  const cli = (line, env) => {
    const [name, ...args] = line.split(' ');
    return runNode([...flags, `fixtures/cli/${name.includes('.') ? name : `${name}.mjs`}`, ...args], {
      env: { CPUS: '8', ...env },
    });
  };

  test('the child process loads that version', () => {
    const script = "console.log(import.meta.resolve('yargs'))";
    const imported = runNode([...flags, '--input-type=module', '-e', script]).stdout;
    const required = runNode([...flags, '-p', "require.resolve('yargs/yargs')"]).stdout;
    expect([imported, required].map((path) => /yargs(17)?\//.exec(path)[0])).toEqual(
      Array(2).fill(version === '17' ? 'yargs17/' : 'yargs/'),
    );
  });

  test.each([
    ['sweep --scale -2e-3 --frames -5--3,0-1/0.25', '{"scale":-0.002,"frames":[-5,-4,-3,0,0.25,0.5,0.75,1]}'],
    ['sweep --xlim -2.e-3 1e4 --sizes 1,3 4,6', '{"scale":1,"xlim":[-0.002,10000],"sizes":[[1,3],[4,6]]}'],
    [
      'sweep --rmsd reference 30 --replace a 1 --replace b 2',
      '{"scale":1,"rmsd":["reference",30],"replace":[["a",1],["b",2]]}',
    ],
    ['sweep --rmsd reference', '{"scale":1,"rmsd":["reference",50]}'],
    [
      'sweep --config fixtures/config/sweep.json',
      '{"scale":-0.002,"frames":[1,3,4],"xlim":[-1,2],"sizes":[[1,3],[4,6]],"replace":[["a",1]]}',
    ],
    [
      'map export --bbox -122.5,37.6,-122.3,37.8 --size 1920x1080 --level 1,3',
      '{"bbox":[-122.5,37.6,-122.3,37.8],"size":[1920,1080],"level":[1,3]}',
    ],
    [`print ${REPORT} --pages 2-end,x3`, 'Contents\n\fChapter two\n\fIndex'],
    [`print ${REPORT} -p last -n2`, 'Index\n\fIndex'],
    [`print ${REPORT}`, 'Title page\n\fContents\n\fChapter one\n\fChapter two\n\fIndex'],
    ['test-runner.cjs', 'workers 8, bail 0, timeout 5000'],
    ['test-runner.cjs --workers 50% --bail --timeout 1.5s', 'workers 4, bail 1, timeout 1500'],
    ['test-runner.cjs -w 5 -w 1 --bail 3 -t2m', 'workers 1, bail 3, timeout 120000'],
    ['test-runner.cjs --no-workers --no-bail -t none', 'workers 1, bail 0, timeout Infinity'],
    ['test-runner.cjs --config fixtures/config/test-runner.json', 'workers 2, bail 1, timeout 250'],
  ])('%s', (line, output) => {
    expect(cli(line)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
  });

  test('a page that does not exist is reported in one line', () => {
    const stderr =
      'Invalid value for pages: "4-7" includes 6, which is too high; expected numbers from 1 to 5\n';
    expect(cli(`print ${REPORT} -p 4-7`)).toEqual({ status: 1, stdout: '', stderr });
  });

  test.each([
    ['map export', /^ +--bbox +Area to export \(west,south,east,north: 4 numbers\) +\[required\]$/m],
    ['map export', /^ +--size +Image size \(NxN: 2 integers from 1 to 8192\) +\[default: "800x600"\]$/m],
    ['sweep', /--frames +Times to render \(numbers, such as 0\.1,0\.3-0\.5\/0\.1\)$/m],
    ['sweep', /--replace +Override a parameter \(TEXT N: text, then an integer;\s+repeatable/],
    ['print', /--pages +Pages to print \(numbers from 1 on, such as 1,3-end,x5\)/],
  ])('at 80 columns, the help of %s matches %s', (line, pattern) => {
    expect(cli(`${line} --help`).stdout).toMatch(pattern);
  });

  test('reads the environment', () => {
    expect(cli('sweep', { SWEEP_FRAMES: '-1-1' }).stdout).toBe('{"scale":1,"frames":[-1,0,1]}\n');
  });

  test.each([
    ['sweep --scale abc', 'Invalid value for scale: "abc" is not a number; expected a number from -1 to 1'],
    [
      `print ${REPORT} -p 1,9-3`,
      'Invalid value for pages: "9-3" in "1,9-3" runs backwards; did you mean 3-9?',
    ],
    [
      'test-runner.cjs -t 5',
      'Invalid value for timeout: "5" is not valid; expected an integer of at least 1ms with unit ms|s|m, or none',
    ],
    [
      'map export --bbox 1,2,3',
      'Invalid value for bbox: "1,2,3" has 3 values; expected west,south,east,north: 4 numbers',
    ],
    [
      'map export --bbox 0,-91,1,1',
      'Invalid value for bbox: "-91" in "0,-91,1,1" (member 2, south) is too low; expected a number from -90 to 90',
    ],
  ])('%s fails with its cause and no stack trace', (line, message) => {
    expect(cli(line)).toEqual({
      status: 1,
      stdout: '',
      stderr: `${message}\n\nRun with --help to see the options.\n`,
    });
  });
});
