// Text as LaTeX that needs no package, and uses only fonts that every installation has as outlines.

const TEXT_SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "…": "\\dots{}",
  "\u00a0": "~",
  // At the start of a row, these two would be read as options of the line break before them.
  "[": "{[}",
  "*": "{*}",
  // Only the typewriter font has straight quotes.
  '"': typewriter(34),
  "'": typewriter(13),
  "`": typewriter(18),
};

/** Each character, and then its command. The commands for text, such as \dag and \$, can bring in a bitmap font. */
const MATH_SYMBOLS = new Map(
  String.raw`$\$ †\dagger ‡\ddagger §\mathsection ¶\mathparagraph £\mathsterling °^\circ µ\mu −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot •\bullet
  ≥\geq ≤\leq ≠\neq ≈\approx ≡\equiv ∼\sim ≪\ll ≫\gg ∝\propto ∞\infty √\surd ∑\Sigma ∏\Pi ∆\Delta ∇\nabla ∂\partial ′' ∗\ast ⋆\star ★\star
  →\rightarrow ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⊕\oplus ⊗\otimes ∘\circ
  ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq ∪\cup ∩\cap ∅\emptyset ∧\wedge ∨\vee ¬\neg ∀\forall ∃\exists ℓ\ell
  ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle ½\frac12 ¼\frac14 ¾\frac34 ⁺^+ ⁻^- ⁿ^n
  ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9
  α\alpha β\beta γ\gamma δ\delta ε\epsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho
  ς\varsigma σ\sigma τ\tau υ\upsilon φ\phi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon
  Φ\Phi Ψ\Psi Ω\Omega ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** Those that pdfLaTeX sets as they are. */
const KNOWN_CHARACTERS = /[ -~À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-žȘ-ț–—‘’“”]/;

/** Upper limits for the widths of Computer Modern, in ems. Any other character counts as one em. */
const WIDTHS: readonly (readonly [characters: RegExp, ems: number])[] = [
  [/[-iljf.,:;![\]| ]/, 0.335],
  [/[rstI()_]/, 0.4],
  [/[\dacegoz/*?{}\\~^$†‡]/, 0.5],
  [/[a-ln-vx-z"'`ß-åç-ÿ]/, 0.56],
  [/[A-LN-VX-Zw<>+=&@±×−]/, 0.79],
  [/[m%#]/, 0.84],
  [/[MWÆŒ…]/, 1.2],
];

export function escapeLatex(text: string): string {
  return text.normalize().replace(/([-,])(?=\1)|[\\~^<>|[*&%$#_{}"'`]|[^ -~]/gu, (character, repeated) => {
    // Two hyphens would become a dash, and two commas a quote.
    if (repeated) return `${character}{}`;
    if (MATH_SYMBOLS.has(character)) return `$${MATH_SYMBOLS.get(character)}$`;
    if (character in TEXT_SYMBOLS) return TEXT_SYMBOLS[character];
    if (character <= "~") return `\\${character}`;
    // XeLaTeX and LuaLaTeX take any character; pdfLaTeX would stop at it.
    return canSet(character)
      ? character
      : `\\ifdefined\\Umathchar ${character}\\else${codePoint(character)}\\fi{}`;
  });
}

/** As `escapeLatex`, but a line may break inside a long word, such as a path or the name of a grid config. */
export function breakableLatex(text: string): string {
  const inPieces = (word: string): string =>
    (word.match(/.{0,9}[,/_=\\]|.{1,8}/gsu) ?? []).map(escapeLatex).join("\\allowbreak{}");
  return text
    .normalize()
    .split(" ")
    .map((word) => (widthInEms(word) > 8 ? inPieces(word) : escapeLatex(word)))
    .join(" ");
}

/** Whether pdfLaTeX has the character. In place of any other it prints the code point. */
export function canSet(character: string): boolean {
  return KNOWN_CHARACTERS.test(character) || MATH_SYMBOLS.has(character) || character in TEXT_SYMBOLS;
}

export function widthInEms(text: string): number {
  let width = 0;
  for (const character of text.normalize()) {
    if (canSet(character)) width += WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1;
    else width += widthInEms(codePoint(character));
  }
  return width;
}

function codePoint(character: string): string {
  return `(U+${character.codePointAt(0)?.toString(16).toUpperCase()})`;
}

function typewriter(slot: number): string {
  return `{\\usefont{OT1}{cmtt}{m}{n}\\char${slot}}`;
}
