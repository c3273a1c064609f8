// With `node --import`, makes `yargs` resolve to yargs 17.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

export const resolve = (specifier, context, next) =>
  next(specifier.replace(/^yargs(?=\/|$)/, 'yargs17'), context);

if (isMainThread) register(import.meta.url);
