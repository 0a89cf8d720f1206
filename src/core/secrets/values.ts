// Whether a text can be the value that its label announces.

import type { FieldKind } from '../text/page-text.ts';
import { isRealValue, looksLikePassword } from './credentials.ts';
import { meaningOf } from './labels.ts';
import type { SecretKind } from './rule.ts';

export const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const COMPANY =
  /\b(?:inc|llc|ltd|plc|corp|group|and sons|gmbh|ag|kg|ohg|ug|gruppe|sarl|snc|sas|eurl|s\.?a|s\.?l|ltda|eireli|s\.?p\.?a|s\.?r\.?l|e figli)(?![\p{L}-])|会社|公司|集团|회사/iu;
/** Words that controls and statuses are made of. */
const INTERFACE_WORD =
  /(?<!\p{L})(?:n\/a|none|unknown|unassigned|anonymous|never|not|expired|active|inactive|pending|enabled|disabled|required|optional|edit|delete|save|cancel|change|changed|reset|forgot|show|view|add|select|enter|search|sign|log|settings|details|profile|information|overview|support|service|policy|management|portal|history|dashboard|us|unbekannt|abgelaufen|vergessen|bearbeiten|ändern|speichern|inconnu|expiré|oublié|modifier|enregistrer|desconocido|caducada|editar|cambiar|guardar|expirada|alterar|salvar|scaduta|modifica|salva)(?!\p{L})|未設定|未登録|未设置|情報|信息|編集|编辑|保存|一覧|列表|管理|없음|정보|저장|목록/iu;
const PARTICLE = /^(?:de[lnrs]?|d[aiou]s?|dell[ao]|l[aeo]s?|v[ao]n|vom|zu|te[nr]?|bin|al|[ey]|d['’].+)$/;
const NUMERIC_DATE = /^\d{1,4} ?[./-] ?\d{1,2} ?[./-] ?\d{1,4}\b/;

const digitCount = (text: string): number => text.replace(/\D/g, '').length;

export const isCompany = (text: string): boolean => COMPANY.test(text);

/** Allows for a single word, any case, and one character that OCR misread. */
const canBeName = (text: string): boolean =>
  text.length <= 70 &&
  /\p{L}/u.test(text) &&
  (text.length > 1 || EAST_ASIAN.test(text)) &&
  text.split(' ').length <= 8 &&
  digitCount(text) <= 1 &&
  !/[@_/\\=]|\.[a-z][a-z\d]{1,4}$/.test(text) &&
  !INTERFACE_WORD.test(text) &&
  !isCompany(text);

function looksLikeFullName(text: string): boolean {
  if (!canBeName(text) || meaningOf(text)) return false;
  if (EAST_ASIAN.test(text)) return /^[\p{L}・]{2,10}$/u.test(text.replaceAll(' ', ''));
  const parts = text.split(' ').filter((word) => !PARTICLE.test(word));
  return parts.length >= 2 && parts.every((word) => /^[("“]?\p{Lu}/u.test(word));
}

/** A web, email, network, memory or wallet address is no street. */
const canBeAddress = (text: string): boolean =>
  text.length >= 3 &&
  text.length <= 250 &&
  !/@\S+\.|:\/\/|^www\.|^0x|^[\d.:/]{7,}$|^[\da-f]{0,4}(?::[\da-f]{0,4}){2}|^[\w.:-]{24,}$|^[a-z\d-]+(?:\.[a-z\d-]+)+(?::\d+)?$/.test(
    text,
  ) &&
  (/\d/.test(text) || !INTERFACE_WORD.test(text));

const looksLikeAddress = (text: string): boolean =>
  canBeAddress(text) &&
  !NUMERIC_DATE.test(text) &&
  (/\d|\bs\/n\b/.test(text) || (EAST_ASIAN.test(text) && text.length >= 6));

const looksLikeDate = (text: string): boolean =>
  text.length <= 50 &&
  digitCount(text) <= 16 &&
  (digitCount(text) >= 4 || /\d\.? \p{L}{3}|\p{L}{3} \d|\d ?[月월]/u.test(text));

const looksLikePhone = (text: string): boolean =>
  digitCount(text) >= 6 &&
  digitCount(text) <= 32 &&
  text.replace(/\P{L}/gu, '').length <= 12 &&
  !/^(?:19|20)\d\d-\d\d-\d\d\b|^\d\d?[./]\d\d?[./](?:19|20)\d\d$/.test(text);

/** OCR puts spaces into a jumble, but a phrase of plain words is a hint and no password. */
function canBePassword(text: string): boolean {
  if (!isRealValue(text) || NUMERIC_DATE.test(text) || EAST_ASIAN.test(text)) return false;
  const pieces = text.split(' ');
  if (pieces.length > 1)
    return pieces.length <= 4 && pieces.some((piece) => /\p{L}\d|\d\p{L}|\p{Ll}\p{Lu}/u.test(piece));
  return looksLikePassword(text) || (text.length >= 4 && !INTERFACE_WORD.test(text));
}

const looksLikeToken = (text: string): boolean => /^\S{6,}$/.test(text) && looksLikePassword(text);

interface ValueRule {
  readonly kind: SecretKind;
  /** Enough where it is certain that the label belongs to the text. */
  canBe(text: string): boolean;
  /** Needed where only their places suggest it. */
  looksLike(text: string): boolean;
}

export const VALUE_RULES: Readonly<Record<Exclude<FieldKind, 'other'>, ValueRule>> = {
  name: {
    kind: 'name',
    canBe: canBeName,
    looksLike: (text) => looksLikeFullName(text) || (canBeName(text) && /^\p{Lu}\S+$/u.test(text)),
  },
  person: { kind: 'name', canBe: looksLikeFullName, looksLike: looksLikeFullName },
  address: { kind: 'address', canBe: canBeAddress, looksLike: looksLikeAddress },
  birthDate: {
    kind: 'birthDate',
    // A form may ask for the day, the month and the year one by one.
    canBe: (text) => looksLikeDate(text) || (/^[\p{L}\d]{1,10}$/u.test(text) && !INTERFACE_WORD.test(text)),
    looksLike: looksLikeDate,
  },
  phone: { kind: 'phone', canBe: looksLikePhone, looksLike: looksLikePhone },
  password: {
    kind: 'password',
    canBe: canBePassword,
    looksLike: (text) => canBePassword(text) && text.length >= 6 && !/^\p{Lu}\p{Ll}+\W?$/u.test(text),
  },
  token: { kind: 'password', canBe: looksLikeToken, looksLike: looksLikeToken },
};
