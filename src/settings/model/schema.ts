import * as v from 'valibot';
import { STRICTNESS_LEVELS } from '../../engine/ratings.ts';
import { normaliseHost } from './host.ts';
import {
  blockedEntrySchema,
  listOf,
  plainObject,
  recordOf,
  strictnessSchema,
  stringOr,
  styleSchema,
  thresholdsSchema,
  wordSchema,
} from './schema-parts.ts';

export const SETTINGS_FORMAT = 'minced-settings';
export const SETTINGS_VERSION = 1;
export const SITE_LEVELS = ['off', ...STRICTNESS_LEVELS] as const;

const siteKeySchema = v.pipe(
  v.string(),
  v.check(
    (key) => normaliseHost(key) !== undefined,
    (issue) => `${issue.received} is not a site's address`,
  ),
  v.transform((key) => normaliseHost(key) ?? key),
);

/** What a site does differently. A missing key follows the general setting; words add to the general lists. */
const siteSchema = v.object({
  strictness: v.optional(stringOr(v.picklist(SITE_LEVELS), thresholdsSchema)),
  style: v.optional(styleSchema),
  blocked: v.optional(listOf(blockedEntrySchema)),
  allowed: v.optional(listOf(wordSchema)),
});

/** To add a setting, add a key with a default: stored settings and old files then stay valid. */
const settingsSchema = v.object({
  format: v.optional(v.literal(SETTINGS_FORMAT), SETTINGS_FORMAT),
  version: v.optional(v.literal(SETTINGS_VERSION), SETTINGS_VERSION),
  strictness: v.optional(strictnessSchema, 'standard'),
  style: v.optional(styleSchema, 'grawlix'),
  /** Deliberate typos are hidden too. */
  typos: v.optional(v.boolean(), false),
  /** The languages that are always on. One that is in neither list is on where a text is written in it. */
  languages: v.optional(listOf(wordSchema), ['en']),
  disabledLanguages: v.optional(listOf(wordSchema), []),
  blocked: v.optional(listOf(blockedEntrySchema), []),
  allowed: v.optional(listOf(wordSchema), []),
  /** The base words of the built-in entries that are switched off. */
  disabledWords: v.optional(listOf(wordSchema), []),
  sites: v.optional(recordOf(siteKeySchema, v.pipe(plainObject, siteSchema)), {}),
  onlyListedSites: v.optional(v.boolean(), false),
  /** Words are counted, and left as they are. */
  countOnly: v.optional(v.boolean(), false),
  muteVideos: v.optional(v.boolean(), false),
  blurHostile: v.optional(v.boolean(), false),
  /** Words in text that can be edited get a bar painted over them. Read-only fields get one anyway. */
  coverEditors: v.optional(v.boolean(), false),
  badge: v.optional(v.boolean(), true),
  statistics: v.optional(v.boolean(), true),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
export type SiteRule = v.InferOutput<typeof siteSchema>;
export type SiteLevel = (typeof SITE_LEVELS)[number];
export type StoredStyle = Settings['style'];
export type WordEntry = Settings['blocked'][number];

/** Fills in the defaults. Throws an error that names the first fault and where it is. */
export function parseSettings(input: unknown): Settings {
  const { version } = v.is(plainObject, input) ? input : {};
  if (typeof version === 'number' && version > SETTINGS_VERSION) {
    throw new Error(`These settings are from a newer Minced (format version ${version})`);
  }
  const result = v.safeParse(v.pipe(plainObject, settingsSchema), input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(`${v.getDotPath(issue) ?? 'settings'}: ${issue.message}`);
}

export function defaultSettings(): Settings {
  return parseSettings({});
}
