// Prints the milliseconds to import yargs and then this package, in a fresh process.
const start = performance.now();
await import('yargs');
const afterYargs = performance.now();
await import('yargs-numeric');
const end = performance.now();
console.log(JSON.stringify([afterYargs - start, end - afterYargs]));
