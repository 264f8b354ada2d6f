/** The syntax of a frame: an item of `when` or `unless` that says what stands before and after the word. */
import { type Language, wordsInRole } from './entry.ts';

/** One place in a frame. */
export interface Slot {
  /** Words, phrases and marks, with each class spelt out. */
  readonly choices: readonly string[];
  readonly isOptional: boolean;
  /** Whether it stands for any one word or mark but these. */
  readonly isNegated: boolean;
}

const THE_WORD = '_';
const HOLDS_THE_WORD = /(?:^| )_(?: |$)/;

export function isFrame(item: string): boolean {
  return HOLDS_THE_WORD.test(item);
}

/** The slots on each side of the word as they are written, nearest first. */
export function sidesOf(frame: string): [before: string[], after: string[]] {
  const slots = frame.trim().split(/ +/);
  const at = slots.indexOf(THE_WORD);
  return [slots.slice(0, at).reverse(), slots.slice(at + 1)];
}

function choicesOf(slot: string): string[] {
  return slot.replace(/^\[(.*)\]$|^~/, '$1').split('|');
}

function classOf(choice: string): string | undefined {
  return /^<(.+)>$/.exec(choice)?.[1];
}

export function readSlot(slot: string, language: Language): Slot {
  const choices = choicesOf(slot).flatMap((choice) => {
    const role = classOf(choice);
    return role ? wordsInRole(language, role) : choice;
  });
  return { choices, isOptional: slot[0] === '[', isNegated: slot[0] === '~' };
}

/** Undefined if the frame is well written. */
export function faultOf(frame: string, { grammar }: Language): string | undefined {
  for (const slot of sidesOf(frame).flat()) {
    if (slot === THE_WORD) return `"${frame}" has more than one "_"`;
    for (const choice of choicesOf(slot)) {
      const role = classOf(choice);
      if (!role && /^$|[[\]<>~]/.test(choice))
        return `"${slot}" is not written "a|b", "[a|b]", "~a|b" or "<class>"`;
      const start = `${role}=`;
      if (role && !grammar.some((pair) => pair.startsWith(start))) return `there is no "@grammar ${role}"`;
    }
  }
  return undefined;
}
