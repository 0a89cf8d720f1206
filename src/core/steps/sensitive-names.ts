const NAMES = new RegExp(
  `\\b(${[
    'pass(word|wd|code|phrase|wort)|pwd|pin|mot de passe|contraseña|senha',
    't?otp|2fa|mfa|one time (code|password)|two factor code',
    '(verification|confirmation|security|auth|authentication|authenticator|recovery|backup|login|sms|digit) code',
    '(bestätigungs|sicherheits|einmal)code|c[oó]d(e|igo) de (v[ée]rifica|s[ée][cg]ur)\\S+',
    'cvv|cvc|csc|(card|cc) ?(number|num|no|code|exp\\w*)|(credit|debit) ?card|mm yy(yy)?|exp(iry)? (month|year)',
    '(kredit)?kartennummer|n[uú]m[ée]ro d[eio] (la )?(carte|tarjeta|cartão|carta)',
  ].join('|')})\\d?\\b`,
  'i',
);
/** These are harmless as a part of a longer name, such as "Postal code" or "Card title", and on a text area. */
const WHOLE_NAMES = /^((enter )?(the |your )?code|card ?\d?|expiry( date)?)\W*$/i;

/** Whether a field's label, placeholder or id says that it is for a password, a one-time code or a card. */
export function namesSensitiveField(name: string, isMultiline = false): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_/-]+/g, ' ')
    .trim();
  return NAMES.test(words) || (!isMultiline && WHOLE_NAMES.test(words));
}
