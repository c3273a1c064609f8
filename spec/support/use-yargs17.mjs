// With `node --import`, makes `yargs` resolve to yargs 17.
import Module, { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const redirected = (specifier) => specifier.replace(/^yargs(?=\/|$)/, 'yargs17');

export const resolve = (specifier, context, next) => next(redirected(specifier), context);

if (isMainThread) {
  register(import.meta.url);
  // `require` does not go through registered hooks.
  const resolveFilename = Module._resolveFilename;
  Module._resolveFilename = (specifier, ...rest) =>
    resolveFilename.call(Module, redirected(specifier), ...rest);
}
