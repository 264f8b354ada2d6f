/** What stands for each letter of a word until its mask is known. A figure space: layout neither collapses nor trims it. */
export const BLANK = '\u2007';
