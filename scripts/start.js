import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { everydaySteps, openBrowser } from './open-browser.js';
import { dist, run } from './run.js';

installDependencies();
run('npm run --silent build -- --logLevel warn');
console.log(`\nBuilt. ${everydaySteps(dist)}`);
await openBrowser(requireBrowser(), dist);
