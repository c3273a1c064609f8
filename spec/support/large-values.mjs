// Prints what becomes of values and programs that are large. Meant to run under a small heap.
import yargs from 'yargs';
import {
  checkEnv,
  checkValues,
  duration,
  int,
  list,
  range,
  sequence,
  withNegativeNumbers,
} from 'yargs-numeric';

const cli = (line) => withNegativeNumbers(yargs)(line).fail(false);

const PROGRAMS = {
  'a mapped list from config'() {
    const instance = cli('').option('ids', { coerce: list(int()).map((ids) => ids.length) });
    try {
      return instance.config({ ids: Array(2e6).fill(7) }).parseSync().ids;
    } catch (error) {
      return error.message;
    }
  },
  'a range of very many items'() {
    let message;
    const instance = withNegativeNumbers(yargs)(['--wait', '1s,'.repeat(1e6) + '1s']);
    instance
      .coerce('wait', range(duration()))
      .fail((text) => (message = text))
      .parseSync();
    return message;
  },
  'a variable of 40,000 levels': () => checkEnv({ port: { coerce: int() } }, { ['A__'.repeat(40_000)]: '1' }),
  'a Buffer where a group of options may stand': () =>
    checkValues({ 'db.port': { coerce: int() } }, { db: Buffer.alloc(5e6) }).db.length,
  'a second parse'() {
    const instance = cli('--frames 1-1000000');
    let calls = 0;
    instance.middleware(() => (calls++ === 0 ? instance.parseSync() : undefined), true);
    return instance.option('frames', { coerce: sequence() }).parseSync().frames.length;
  },
};
console.log(JSON.stringify(PROGRAMS[process.argv[2]]()));
