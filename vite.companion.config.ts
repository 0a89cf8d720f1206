import { defineConfig } from 'vite';

/** The command's Node code, with its libraries bundled in. It is kept out of `dist/`, which is the extension alone. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/companion/main.ts',
    outDir: 'dist-companion',
    target: 'node20.19',
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
  },
});
