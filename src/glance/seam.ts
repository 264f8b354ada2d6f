/** Stands between two inline text nodes, which may or may not be drawn as one word. */
export const SEAM = '\0';
