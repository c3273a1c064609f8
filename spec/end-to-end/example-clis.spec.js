import { describe, expect, test } from 'vitest';
import { flagsForYargs, runNode } from '../support/node.js';

describe.each(flagsForYargs)('on yargs %s', (version, flags) => {
  const cli = (line, env) => {
    const [name, ...args] = line.split(' ');
    return runNode([...flags, `fixtures/cli/${name}.mjs`, ...args], { env });
  };

  test('the child process loads that version', () => {
    const script = "console.log(import.meta.resolve('yargs'))";
    expect(runNode([...flags, '--input-type=module', '-e', script]).stdout.includes('yargs17')).toBe(
      version === '17',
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
    ['print report.pdf 498-,1,5-7,6 -n2', 'report.pdf: pages 1,5-7,498-500, 14 sheets'],
  ])('%s', (line, output) => {
    expect(cli(line)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
  });

  test('reads the environment', () => {
    expect(cli('sweep', { SWEEP_FRAMES: '-1-1' }).stdout).toBe('{"scale":1,"frames":[-1,0,1]}\n');
  });

  test.each([
    ['sweep --scale abc', 'Invalid value for scale: "abc" is not a number; expected a number from -1 to 1'],
    ['print report.pdf 1,9-3', 'Invalid value for pages: "9-3" in "1,9-3" runs backwards; did you mean 3-9?'],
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
