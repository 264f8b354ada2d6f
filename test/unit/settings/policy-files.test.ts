import { expect, test } from 'vitest';
import { defaultSettings, parseSettings, type Settings } from '../../../src/settings/model/schema.ts';
import { applyPolicy } from '../../../src/settings/policy/apply.ts';
import { chromePolicyFile, firefoxPolicyFile } from '../../../src/settings/policy/files.ts';
import { parsePolicy } from '../../../src/settings/policy/parse.ts';
import { FIREFOX_EXTENSION_ID } from '../../../src/shared/firefox-id.ts';

const PLAIN = parseSettings({
  strictness: { profane: 'mild', mean: 'severe' },
  style: 'skull',
  blocked: ['kale'],
  allowed: ['leek'],
  languages: ['en', 'de'],
  muteVideos: true,
  coverEditors: true,
  sites: { 'a.example': { strictness: 'off' }, 'b.example': { style: 'asterisk', allowed: ['pea'] } },
});
const RICH = parseSettings({
  style: { name: 'phrase', text: 'oops' },
  blocked: [
    { word: 'k+ale', match: 'regex' },
    { word: 'leek', severity: 'mild' },
  ],
  sites: { 'a.example': { strictness: { mean: 'mild' }, blocked: [{ word: 'pea', replacement: 'x' }] } },
});

function inForce(keys: Record<string, unknown>): Settings {
  const policy = parsePolicy(keys);
  expect(policy).toMatchObject({ faults: [], allowExceptions: false });
  return applyPolicy(defaultSettings(), policy);
}

const viaChrome = (settings: Settings) =>
  inForce(JSON.parse(chromePolicyFile(settings, 'abc'))['3rdparty'].extensions.abc);

test.each([defaultSettings(), PLAIN, RICH])('Firefox’s file holds every setting (%#)', (settings) => {
  const { policies } = JSON.parse(firefoxPolicyFile(settings));
  expect(inForce(policies['3rdparty'].Extensions[FIREFOX_EXTENSION_ID])).toEqual(settings);
  expect(policies.ExtensionSettings[FIREFOX_EXTENSION_ID].installation_mode).toBe('force_installed');
});

test.each([defaultSettings(), PLAIN])('Chrome’s file holds plain settings (%#)', (settings) => {
  expect(viaChrome(settings)).toEqual(settings);
});

test('Chrome’s file leaves out what its schema would refuse', () => {
  const sites = { 'a.example': { blocked: ['pea'] } };
  expect(viaChrome(RICH)).toEqual({ ...RICH, style: 'phrase', blocked: ['leek'], sites });
});

test('Chrome’s file forces the install, under a placeholder if the id is not known', () => {
  expect(JSON.parse(chromePolicyFile(PLAIN)).ExtensionInstallForcelist[0]).toMatch(/^EXTENSION_ID;https:/);
});
