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
      'map export --bbox -122.5,37.6,-122.3,37.8 --size 1920x1080 --zoom 10- --level 1,3',
      '{"bbox":[-122.5,37.6,-122.3,37.8],"size":[1920,1080],"zoom":[10,22],"level":[1,3]}',
    ],
    [`print ${REPORT} --pages 2-end,x3`, 'Contents\n\fChapter two\n\fIndex'],
    [`print ${REPORT} -p last -n2`, 'Index\n\fIndex'],
    [`print ${REPORT}`, 'Title page\n\fContents\n\fChapter one\n\fChapter two\n\fIndex'],
    ['test-runner.cjs -t1m30s --memory 4g', 'workers 8, bail 0, timeout 90000, memory 4000000000'],
    ['test-runner.cjs', 'workers 8, bail 0, timeout 5000, memory 1073741824'],
    [
      'test-runner.cjs --workers 50% --bail --timeout 1.5s',
      'workers 4, bail 1, timeout 1500, memory 1073741824',
    ],
    ['test-runner.cjs -w 5 -w 1 --bail 3 -t2m', 'workers 1, bail 3, timeout 120000, memory 1073741824'],
    [
      'test-runner.cjs --no-workers --no-bail -t none',
      'workers 1, bail 0, timeout Infinity, memory 1073741824',
    ],
    [
      'test-runner.cjs --config fixtures/config/test-runner.json',
      'workers 2, bail 1, timeout 250, memory 1073741824',
    ],
  ])('%s', (line, output) => {
    expect(cli(line)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
  });

  test('a page that does not exist is reported in one line', () => {
    const stderr =
      'Invalid value for pages: "4-7" includes 6, which is too high; expected numbers from 1 to 5\n';
    expect(cli(`print ${REPORT} -p 4-7`)).toEqual({ status: 1, stdout: '', stderr });
  });

  test.each([
    ['map export', '--bbox Area to export (4 numbers, written west,south,east,north) [required]'],
    ['map export', '--size Image size (2 integers from 1 to 8192, written NxN)'],
    ['map export', '--zoom Zoom levels (a range of integers from 0 to 22, such as 1-5)'],
    ['sweep', 'Times to render (numbers, such as 0.1,0.3-0.5/0.1; the step follows the slash)'],
    ['sweep', '(text, then an integer; may be given several times)'],
    ['print', '--pages Pages to print (numbers and ranges such as 1,3-5 or 3-end)'],
    ['render', '--timeout Time limit (a duration such as 30s or 1h30m; a plain number is seconds)'],
    ['render', '--scale Scale factor [number]'],
    [
      'test-runner.cjs',
      '(at least 1, up to 100%, or auto; --no-workers is allowed; if repeated, the last counts)',
    ],
  ])('the help of %s says %s', (line, phrase) => {
    expect(cli(`${line} --help`, { YARGS_DISABLE_WRAP: '1' }).stdout.replace(/ +/g, ' ')).toContain(phrase);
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
      'test-runner.cjs --memory 512k',
      'Invalid value for memory: "512k" is too low; expected a size of at least 1MiB, such as 1.5GiB (a plain number is bytes)',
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
