import { randomUUID } from 'node:crypto';

/** A client of type Web application. */
export const CLIENT_ID = '1234-standin.apps.googleusercontent.com';
/** A client of type Chrome Extension in the same project. It serves `getAuthToken` only. */
export const BROWSER_CLIENT_ID = '1234-browser.apps.googleusercontent.com';
export const DRIVE_SCOPE = 'https://www.googleapis.com/auth/drive.file';

const TEST_GRANT_SECONDS = 7 * 24 * 3600;
const HTML = { 'content-type': 'text/html' };

/** Google's sign-in page, and its token and revoke endpoints. Tests steer it through the plain fields. */
export function createSignInStandIn() {
  const tokens = new Map();
  const grantedAt = new Map();
  let skippedSeconds = 0;
  const now = () => Date.now() / 1000 + skippedSeconds;

  const signIn = {
    hosts: ['accounts.google.com', 'oauth2.googleapis.com'],
    /** Who is signed in to Google in the browser; null when nobody is. */
    user: 'user@example.com',
    /** What happens on the consent page: approve, deny, untick-drive, wrong-state, or ask, which waits for a click. */
    consent: 'approve',
    /** How a silent request ends: in a redirect, a script's redirect, or a page that goes nowhere. */
    silentReply: 'redirect',
    /** The accounts that may sign in while the app is in testing; null once it is published. */
    testUsers: null,
    /** The web client's authorised redirect URI; null stands for that of any extension. */
    redirectUri: null,
    expiresIn: 3599,
    /** The query of every sign-in request. */
    requests: [],

    issueToken(email = signIn.user, scope = DRIVE_SCOPE) {
      const token = `ya29.${randomUUID()}`;
      tokens.set(token, { email, scope, expiresAt: now() + signIn.expiresIn });
      return token;
    },
    /** Records the user's consent, which covers every client of the project, and gives a token. */
    grant(email = signIn.user) {
      grantedAt.set(email, now());
      return signIn.issueToken(email);
    },
    holderOf: (token) => (tokens.get(token)?.expiresAt > now() ? tokens.get(token) : undefined),
    hasGrant: (email = signIn.user) =>
      grantedAt.has(email) && (!signIn.testUsers || now() - grantedAt.get(email) < TEST_GRANT_SECONDS),
    skipTime(seconds) {
      skippedSeconds += seconds;
    },
    expireTokens: () => tokens.clear(),
    revokeAccess(email = signIn.user) {
      grantedAt.delete(email);
      for (const [token, holder] of tokens) if (holder.email === email) tokens.delete(token);
    },

    handle({ method, url, body }, response) {
      const route = `${method} ${url.hostname}${url.pathname}`;
      const form = new URLSearchParams(body.toString());
      if (route === 'GET accounts.google.com/o/oauth2/v2/auth') return authorise(url.searchParams, response);
      if (route === 'GET accounts.google.com/allow') return redirect(url.searchParams, response);
      if (route === 'POST oauth2.googleapis.com/token') return refuseCode(form, response);
      if (route === 'POST oauth2.googleapis.com/revoke') return revoke(form, response);
      response.writeHead(404).end();
    },
  };

  const isRegistered = (uri) =>
    signIn.redirectUri ? uri === signIn.redirectUri : /^https:\/\/[a-p]{32}\.chromiumapp\.org\/$/.test(uri);

  function authorise(params, response) {
    const query = Object.fromEntries(params);
    signIn.requests.push(query);
    const isValid = query.client_id === CLIENT_ID && isRegistered(query.redirect_uri) && query.scope;
    if (!isValid || query.response_type !== 'token')
      return response.writeHead(400, HTML).end('<h1>Access blocked</h1>');
    const isSilent = query.prompt === 'none';
    if (isSilent ? signIn.silentReply === 'page' : signIn.consent === 'ask')
      return response.writeHead(200, HTML).end(`<a href="/allow?${params}">Allow</a>`);
    if (isSilent && signIn.silentReply === 'script')
      return response
        .writeHead(200, HTML)
        .end(`<script>setTimeout(() => location = '/allow?${params}', 50)</script>`);
    redirect(params, response);
  }

  function redirect(params, response) {
    const query = Object.fromEntries(params);
    const state = signIn.consent === 'wrong-state' ? 'another-flow' : query.state;
    const outcome = query.prompt === 'none' ? renew(query) : askForConsent(query);
    const fragment = new URLSearchParams({ ...outcome, ...(state && { state }) });
    response.writeHead(302, { location: `${query.redirect_uri}#${fragment}` }).end();
  }

  const tokenReply = (scope) => ({
    access_token: signIn.issueToken(signIn.user, scope),
    token_type: 'Bearer',
    expires_in: signIn.expiresIn,
    scope,
  });

  function renew(query) {
    if (!signIn.user) return { error: 'login_required' };
    // The profile is taken to hold several accounts, so the hint is always needed.
    if (query.login_hint !== signIn.user) return { error: 'interaction_required' };
    return signIn.hasGrant() ? tokenReply(query.scope) : { error: 'consent_required' };
  }

  function askForConsent(query) {
    const isUnlisted = signIn.testUsers && !signIn.testUsers.includes(signIn.user);
    if (isUnlisted || signIn.consent === 'deny') return { error: 'access_denied' };
    if (signIn.consent === 'untick-drive') return tokenReply('openid');
    grantedAt.set(signIn.user, now());
    return tokenReply(query.scope);
  }

  const reply = (response, status, body) =>
    response
      .writeHead(status, { 'content-type': 'application/json', 'access-control-allow-origin': '*' })
      .end(JSON.stringify(body));

  /** A web client needs its secret to exchange a code, even with PKCE. */
  function refuseCode(form, response) {
    const missing = { error: 'invalid_request', error_description: 'client_secret is missing.' };
    reply(response, 400, form.has('client_secret') ? { error: 'invalid_grant' } : missing);
  }

  function revoke(form, response) {
    const holder = signIn.holderOf(form.get('token'));
    if (holder) signIn.revokeAccess(holder.email);
    reply(response, holder ? 200 : 400, holder ? {} : { error: 'invalid_token' });
  }

  return signIn;
}
