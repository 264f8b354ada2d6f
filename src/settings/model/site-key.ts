// The content script imports this file, so it has no dependencies.

/** The keys whose rules would cover `host`, longest first: itself, and each domain above it. */
export function siteKeysOf(host: string): string[] {
  const labels = host.toLowerCase().replace(/\.$/, '').split('.');
  return labels.map((_, index) => labels.slice(index).join('.'));
}
