import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { run } from './run.js';

installDependencies();
requireBrowser();
for (const script of ['lint', 'types', 'unused', 'test:unit', 'build', 'test:browser'])
  run(`npm run ${script}`);
