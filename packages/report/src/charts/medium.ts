/** What a chart is drawn for: a page on a screen, or a column of a paper. Lengths are in SVG units. */
export interface Medium {
  readonly width: number;
  readonly fontSize: number;
  /** Whether the font has the character. A browser finds a font for any. */
  readonly canDraw?: (character: string) => boolean;
}

export const PAGE: Medium = { width: 1000, fontSize: 12.5 };
export const HALF_PAGE: Medium = { ...PAGE, width: PAGE.width / 2 - 12 };

export const INK = "#1b2430";
export const GREY = "#8a94a3";
