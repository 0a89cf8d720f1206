import { defineManifest } from '@crxjs/vite-plugin';
import project from './package.json' with { type: 'json' };
import { MODES } from './src/core/capture/modes.ts';
import { SCOPE } from './src/services/drive/grant.ts';

/** A public key. It pins the extension's id, and with it the OAuth redirect address and the user's data. */
const KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiBdEkNNg021rj5ban51yu2U1XuWCGHHAyohWzNkWt7k7yUnqRElz0Vh+rPVNztCPaMGK7tWfX/+Nizyu8ECa0GtW5b4PmIObDvPRO8ceuOQQq2WXfpSiqsCKDGA+qqjoBA/WV24X1iv6RtEgBT4/I1Aeq8NU5SPKZYyTTOfkgvHzLvgBf37S9AvBguKpS3S18/6cqIcBfqQIzdxK5jILhnJ4wKYg9mWC6HLgMwh9wzPhZxE+0rzj1H6w3upkKhDHo+0UKyqiOxUx+JAaQjFRVZZlbT/Gj6GQWP9bOQwIYH3nBLORTBie8ne9uH0/6xli1EHIdcjoBqy1ExGdqoaDZwIDAQAB';

const clientId = process.env.GOOGLE_CLIENT_ID;

// The icon's own command captures a region.
const { region: _region, ...otherModes } = MODES;
const KEYS: Partial<Record<string, string>> = { 'full-page': 'Alt+Shift+F', 'quick-share': 'Alt+Shift+U' };

const icons = Object.fromEntries([16, 32, 48, 128].map((size) => [size, `icons/icon-${size}.png`]));

const OWN_SCRIPTS = "script-src 'self' 'wasm-unsafe-eval'; object-src 'none'";
// Connections are open, because the user may name a gateway or a model's server of their own.
const NOTHING_ELSE = [
  "default-src 'none'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  'media-src blob:',
  "connect-src 'self' https: wss: http: ws:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export default defineManifest(({ command }) => ({
  manifest_version: 3,
  name: 'Screenshot Capture Pro',
  version: project.version,
  description: project.description,
  // The first Chrome that can close `storage.local` to content scripts.
  minimum_chrome_version: '140',
  key: KEY,
  icons,
  action: { default_title: 'Capture a region', default_icon: icons },
  background: { service_worker: 'src/background/main.ts', type: 'module' },
  options_ui: { page: 'src/settings/index.html', open_in_tab: true },
  // None of these brings a warning at install.
  permissions: [
    'activeTab',
    'alarms',
    'contextMenus',
    'identity',
    'offscreen',
    'scripting',
    'storage',
    'unlimitedStorage',
  ],
  // Asked for at the first Send to Agent.
  optional_permissions: ['nativeMessaging'],
  storage: { managed_schema: 'policy-schema.json' },
  content_security_policy: {
    // Hot reload injects its styles inline.
    extension_pages: [OWN_SCRIPTS, ...(command === 'build' ? NOTHING_ELSE : [])].join('; '),
  },
  ...(clientId && { oauth2: { client_id: clientId, scopes: [SCOPE] } }),
  commands: {
    library: { description: 'Open the library' },
    record: { description: 'Start or stop recording', suggested_key: { default: 'Alt+Shift+V' } },
    _execute_action: { suggested_key: { default: 'Alt+Shift+S' } },
    ...Object.fromEntries(
      Object.entries(otherModes).map(([name, description]) => [
        name,
        { description, ...(KEYS[name] && { suggested_key: { default: KEYS[name] } }) },
      ]),
    ),
  },
}));
