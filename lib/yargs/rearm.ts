import { readerOf } from '../core/coercer.js';
import { isParentCoercer } from './dotted.js';
import { type Instance, type Middleware, middlewareOf } from './seams.js';

/**
 * yargs runs a coerce function on an instance's first parse only. The returned function lets this package's
 * coercers run once more. Registering them again would too, but behind the author's middleware.
 */
export function trackCoercers(instance: Instance): () => void {
  const ours = new WeakSet<Middleware>();
  const coerce = instance.coerce.bind(instance);
  // For several keys at once, yargs calls this again with each key.
  instance.coerce = (...args) => {
    const result = coerce(...args);
    const middleware = middlewareOf(instance).at(-1);
    const [key, coercer] = args;
    if (typeof key === 'string' && middleware && (readerOf(coercer) || isParentCoercer(coercer))) {
      ours.add(middleware);
    }
    return result;
  };
  return () => {
    for (const middleware of middlewareOf(instance)) if (ours.has(middleware)) middleware.applied = false;
  };
}
