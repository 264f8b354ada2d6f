export type { SettingsChange } from './changes.ts';
export { normaliseHost } from './host.ts';
export { type ResolvedSite, resolveSite } from './resolve.ts';
export { defaultSettings, parseSettings, type Settings, type SiteRule } from './schema.ts';
export { loadSettings, watchSettings } from './storage.ts';
