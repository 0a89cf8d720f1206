import * as v from 'valibot';
import { type DriveClient, jsonBody } from './client.ts';
import { DriveError, hasStatus, ignoreMissing } from './errors.ts';
import { filePath } from './files.ts';

const POLICY_REFUSAL = /^(publishOut|shareOut)NotPermitted|^domainPolicy$|^invalidSharingRequest$/;
const PERSONAL_DOMAIN = /^(gmail|googlemail)\.com$/i;

function organisationOf(account: string): string {
  const domain = account.slice(account.lastIndexOf('@') + 1);
  if (!PERSONAL_DOMAIN.test(domain)) return domain;
  throw new DriveError(
    `${account} belongs to no organisation. Choose who links are for in Settings.`,
    'retry',
  );
}

/** False if the organisation's policy refuses. */
export async function shareByLink(
  drive: DriveClient,
  id: string,
  audience: 'anyone' | 'organisation',
  account: string,
): Promise<boolean> {
  const who =
    audience === 'anyone' ? { type: 'anyone' } : { type: 'domain', domain: organisationOf(account) };
  const body = jsonBody({ ...who, role: 'reader', allowFileDiscovery: false });
  try {
    await drive.send({ method: 'POST', path: `${filePath(id)}/permissions`, body });
    return true;
  } catch (error) {
    if (hasStatus(error, 400, 403) && POLICY_REFUSAL.test(error.answer?.reason ?? '')) return false;
    throw error;
  }
}

const Permissions = v.object({ permissions: v.array(v.object({ id: v.string(), type: v.string() })) });

/** Closes a file to everyone who has only its link. People whom the user added in Drive stay. */
export async function closeLinks(drive: DriveClient, id: string): Promise<void> {
  const path = `${filePath(id)}/permissions`;
  const listed = await drive
    .read({ path, query: { fields: 'permissions(id,type)' } }, Permissions)
    .catch(ignoreMissing);
  for (const permission of listed?.permissions ?? []) {
    if (permission.type !== 'anyone' && permission.type !== 'domain') continue;
    await drive
      .send({ method: 'DELETE', path: `${path}/${encodeURIComponent(permission.id)}` })
      .catch(ignoreMissing);
  }
}
