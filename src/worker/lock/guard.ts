import browser from 'webextension-polyfill';
import { changeSettings, isImport, revertOf, type SettingsChange } from '../../settings/model/changes.ts';
import { isEqual } from '../../settings/model/equal.ts';
import type { Settings } from '../../settings/model/schema.ts';
import { needsPassword } from '../../settings/model/weakens.ts';
import { applyPolicy } from '../../settings/policy/apply.ts';
import { pinnedAgainst } from '../../settings/policy/overruled.ts';
import type { StoredSettings } from '../../settings/storage/read.ts';
import { applyChange } from '../../settings/storage/write.ts';
import type { Receipt } from '../../shared/messages.ts';
import { type Choice, choicesOf } from '../words/choices.ts';
import { movesOf } from '../words/moves.ts';
import { reverseEarlier } from '../words/reverse.ts';
import { requirePassword } from './lock.ts';

/** Rejects a change that the policy or the lock forbids. */
async function permit(
  change: SettingsChange,
  { settings: before, policy }: StoredSettings,
  after: Settings,
): Promise<void> {
  // A file is taken whole, and the policy lies over it.
  if (isImport(change)) return requirePassword();
  if (policy) {
    const inForce = applyPolicy(before, policy);
    const wished = changeSettings(inForce, change);
    const isOverruled = choicesOf(change).some(
      (choice) => !choice.isSwitch && choice.entries.some(pinnedAgainst(choice, policy)),
    );
    if (isOverruled || !isEqual(wished, applyPolicy(wished, policy)))
      throw new Error(browser.i18n.getMessage('policyRefused'));
    // A subdomain's rule, say, can set aside a rule that is only in the policy.
    if (needsPassword(inForce, applyPolicy(after, policy))) return requirePassword();
  }
  if (needsPassword(before, after)) await requirePassword();
}

/** The way in for every change that a user asks for. It also reverses the earlier choices that stand against it. */
export async function applyGuardedChange(
  change: SettingsChange,
  choices: readonly Choice[] = choicesOf(change),
): Promise<Receipt> {
  let receipt: Receipt = {};
  await applyChange(change, async (stored, changed) => {
    const after = await reverseEarlier(stored.settings, changed, choices);
    await permit(change, stored, after);
    if (choices.length > 0 && !isEqual(stored.settings, after))
      receipt = { moves: movesOf(stored, after, choices), undo: revertOf(stored.settings, after) };
    return after;
  });
  return receipt;
}
