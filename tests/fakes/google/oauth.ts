import { randomUUID } from 'node:crypto';

export const CLIENT_ID = '1234-standin.apps.googleusercontent.com';
export const DRIVE_SCOPE = 'https://www.googleapis.com/auth/drive.file';

/** Google's implicit sign-in flow and its revoke endpoint. Tests steer it through the plain fields. */
export function createSignInStandIn() {
  const tokens = new Map();
  const grants = new Set();

  const signIn = {
    hosts: ['accounts.google.com', 'oauth2.googleapis.com'],
    /** Who is signed in to Google in the browser; null when nobody is. */
    user: 'user@example.com',
    /** What happens on the consent page: approve, deny, untick-drive or wrong-state. */
    consent: 'approve',
    expiresIn: 3599,
    /** The query of every sign-in request. */
    requests: [],

    issueToken(email = signIn.user, scope = DRIVE_SCOPE) {
      const token = `ya29.${randomUUID()}`;
      tokens.set(token, { email, scope });
      return token;
    },
    holderOf: (token) => tokens.get(token),
    hasGrant: (email = signIn.user) => grants.has(email),
    expireTokens: () => tokens.clear(),
    revokeAccess(email = signIn.user) {
      grants.delete(email);
      for (const [token, holder] of tokens) if (holder.email === email) tokens.delete(token);
    },

    handle({ method, url, body }, response) {
      const route = `${method} ${url.hostname}${url.pathname}`;
      if (route === 'GET accounts.google.com/o/oauth2/v2/auth') return authorise(url.searchParams, response);
      if (route === 'POST oauth2.googleapis.com/revoke') return revoke(body, response);
      response.writeHead(404).end();
    },
  };

  function authorise(params, response) {
    const query = Object.fromEntries(params);
    signIn.requests.push(query);
    const isRegistered =
      query.client_id === CLIENT_ID && /^https:\/\/[a-p]{32}\.chromiumapp\.org\/$/.test(query.redirect_uri);
    if (!isRegistered || query.response_type !== 'token' || !query.scope) {
      return response.writeHead(400, { 'content-type': 'text/html' }).end('<h1>Access blocked</h1>');
    }
    const state = signIn.consent === 'wrong-state' ? 'another-flow' : query.state;
    const fragment = new URLSearchParams({ ...decide(query), state });
    response.writeHead(302, { location: `${query.redirect_uri}#${fragment}` }).end();
  }

  function decide(query) {
    const isSilent = query.prompt === 'none';
    if (isSilent && (query.login_hint !== signIn.user || !signIn.hasGrant())) {
      return { error: 'interaction_required' };
    }
    if (!isSilent && signIn.consent === 'deny') return { error: 'access_denied' };
    const scope = !isSilent && signIn.consent === 'untick-drive' ? 'openid' : query.scope;
    if (scope === query.scope) grants.add(signIn.user);
    const token = signIn.issueToken(signIn.user, scope);
    return { access_token: token, token_type: 'Bearer', expires_in: signIn.expiresIn, scope };
  }

  function revoke(body, response) {
    const holder = tokens.get(new URLSearchParams(body.toString()).get('token'));
    if (holder) signIn.revokeAccess(holder.email);
    response
      .writeHead(holder ? 200 : 400, { 'access-control-allow-origin': '*' })
      .end(JSON.stringify(holder ? {} : { error: 'invalid_token' }));
  }

  return signIn;
}
