import * as v from 'valibot';
import { type DriveClient, jsonBody } from './client.ts';
import { DriveError, hasStatus } from './errors.ts';
import { filePath } from './files.ts';
import { readAllPages } from './paging.ts';

const POLICY_REFUSAL = /^(publishOut|shareOut)NotPermitted|^domainPolicy$|^invalidSharingRequest$/;
const PERSONAL_DOMAIN = /^(gmail|googlemail)\.com$/i;

export const domainOf = (account: string): string => account.slice(account.lastIndexOf('@') + 1);

function organisationOf(account: string): string {
  const domain = domainOf(account);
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

const Permission = v.object({
  id: v.string(),
  type: v.string(),
  role: v.optional(v.string()),
  emailAddress: v.optional(v.string()),
  domain: v.optional(v.string()),
  permissionDetails: v.optional(
    v.array(v.object({ inherited: v.optional(v.boolean()), permissionType: v.optional(v.string()) })),
  ),
});
export type Permission = v.InferOutput<typeof Permission>;

const Page = v.object({ permissions: v.array(Permission), nextPageToken: v.optional(v.string()) });

export function listPermissions(drive: DriveClient, id: string): Promise<Permission[]> {
  const fields = `nextPageToken,permissions(${Object.keys(Permission.entries)})`;
  return readAllPages(async (paging) => {
    const request = { path: `${filePath(id)}/permissions`, query: { fields, ...paging } };
    const { permissions, nextPageToken } = await drive.read(request, Page);
    return { items: permissions, nextPageToken };
  });
}

/**
 * Closes a file to everyone who has only its link, as far as Drive allows. People whom the user added in Drive stay.
 * Gives the ids of the permissions that stay because they are inherited. Any other failure is thrown, but only after
 * every link has been tried.
 */
export async function closeLinks(drive: DriveClient, id: string): Promise<string[]> {
  const links = (await listPermissions(drive, id)).filter(
    ({ type }) => type === 'anyone' || type === 'domain',
  );
  const inheritedIds: string[] = [];
  const failures: unknown[] = [];
  // Drive does not support concurrent changes to one file's permissions.
  for (const link of links) {
    const path = `${filePath(id)}/permissions/${encodeURIComponent(link.id)}`;
    await drive.send({ method: 'DELETE', path }).catch((error: unknown) => {
      if (hasStatus(error, 403) && error.answer?.reason === 'cannotDeletePermission')
        inheritedIds.push(link.id);
      else if (!hasStatus(error, 404)) failures.push(error);
    });
  }
  if (failures.length > 0) throw failures[0];
  return inheritedIds;
}
