export function browserName(): string {
  const { userAgent, platform } = navigator;
  const [, name, version] = /(Edg)\/(\d+)/.exec(userAgent) ?? /(Chrome)\/(\d+)/.exec(userAgent) ?? [];
  return `${name === 'Edg' ? 'Edge' : 'Chrome'} ${version} on ${platform}`;
}
