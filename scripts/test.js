import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { run } from './run.js';
import { installTestPrograms } from './test-programs.js';

installDependencies();
requireBrowser();
installTestPrograms();
for (const script of ['lint', 'types', 'unused', 'test:unit', 'build', 'test:browser'])
  run(`npm run ${script}`);
