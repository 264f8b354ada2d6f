/**
 * Bits that say how a text was bent to spell a form. They are ordered by how far-fetched they are,
 * so of two ways to read the same text, the smaller number is the likelier.
 */
/** Something other than one space stands between two words of a phrase. */
export const GAPPED = 1;
export const REPEATED = 2;
export const LOOKALIKE = 4;
/** By a caller's own alias, which is taken on trust. */
export const OWN_ALIAS = 8;
/** Leet or a drawn letter. */
export const ALIASED = 16;
/** One letter for another that sounds or looks alike. */
export const RESPELLED = 32;
export const SPLIT = 64;
export const MASKED = 128;
/** Masked by a symbol that has many other uses, such as a hyphen. */
export const WEAKLY_MASKED = 256;
/** The last letter is a mask. */
export const ENDS_MASKED = 512;
/** It has more masks than hidden letters. */
export const SPARE_MASKS = 1024;
/** A Cyrillic or Greek letter by its sound. */
export const TRANSLITERATED = 2048;
/** One by its shape, which is not its sound. */
export const SHAPE_ONLY = 4096;
/** How many combinations of the bits there are. */
export const EVIDENCES = SHAPE_ONLY * 2;
