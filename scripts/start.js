import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { everydaySteps, openBrowser } from './open-browser.js';
import { dist, runQuietly } from './run.js';

installDependencies();
console.log('Building…');
// crxjs builds each injected script with options of its own, which draw a warning that no log level turns off.
runQuietly('npm run --silent build -- --logLevel error');
console.log(`\n${everydaySteps(dist)}`);
await openBrowser(requireBrowser(), dist);
