import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { everydaySteps, openBrowser } from './open-browser.js';
import { dist, runQuietly } from './run.js';

installDependencies();
console.log('Building…');
// crxjs lists each injected script as it builds it, and no log level turns that off.
runQuietly('npm run --silent build -- --logLevel error');
console.log(`\n${everydaySteps(dist)}`);
await openBrowser(requireBrowser(), dist);
