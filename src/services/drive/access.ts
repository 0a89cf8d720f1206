import { type AccessReport, type Grantee, widestAccess } from '../../core/drive/access.ts';
import type { DriveClient } from './client.ts';
import { hasStatus, isForbidden } from './errors.ts';
import { domainOf, listPermissions, type Permission } from './permissions.ts';

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

const isOwn = ({ type, role, emailAddress }: Permission, account: string): boolean =>
  type === 'user' && (emailAddress ? isSame(emailAddress, account) : role === 'owner');

function sourceOf({ permissionDetails = [] }: Permission, isInherited: boolean): Grantee['source'] {
  if (permissionDetails.some(({ permissionType }) => permissionType === 'member')) return 'shared-drive';
  return isInherited || permissionDetails.some(({ inherited }) => inherited) ? 'folder' : 'file';
}

function whoIs({ type, domain, emailAddress }: Permission, account: string): Omit<Grantee, 'source'> {
  if (type === 'anyone') return { type };
  if (type !== 'domain') return { type: 'people', name: emailAddress };
  return !domain || isSame(domain, domainOf(account))
    ? { type: 'organisation' }
    : { type: 'people', name: `everyone at ${domain}` };
}

/**
 * Who can open a file or a folder, judged by its permissions, because `shared` is empty in a shared drive.
 * `inheritedIds` are permissions that Drive has called inherited in refusing to delete them.
 */
export async function readAccess(
  drive: DriveClient,
  id: string,
  account: string,
  inheritedIds: readonly string[] = [],
): Promise<AccessReport> {
  try {
    const permissions = await listPermissions(drive, id);
    const others = permissions
      .filter((permission) => !isOwn(permission, account))
      .map((other) => ({
        ...whoIs(other, account),
        source: sourceOf(other, inheritedIds.includes(other.id)),
      }));
    // A whole list holds at least the user's own permission.
    return { access: permissions.length > 0 ? widestAccess(others) : 'unconfirmed', others };
  } catch (error) {
    if (hasStatus(error, 404)) return { access: 'unreachable', others: [] };
    if (isForbidden(error)) return { access: 'unconfirmed', others: [] };
    throw error;
  }
}
