// The rule by which yargs finds the option for an environment variable. A test holds it to the real parser's.
import { camelCase } from '../argv/names.js';

/** Each variable that has the prefix, with the name of its option: `APP_WAIT__MAX_LOAD` is for `wait.maxLoad`. */
export function optionsByVariable(
  variables: readonly string[],
  prefix: string,
): [variable: string, option: string][] {
  const optionFor = (variable: string): string =>
    variable
      .split('__')
      .map((part, index) => camelCase(index === 0 ? part.slice(prefix.length) : part))
      .join('.');
  return variables
    .filter((variable) => variable.startsWith(prefix))
    .map((variable) => [variable, optionFor(variable)]);
}

/** Whether `path` is below one of these names, as `port.http` is below `port`. */
export function isBelow(path: string, names: readonly string[]): boolean {
  return names.some((name) => path.startsWith(`${name}.`));
}
