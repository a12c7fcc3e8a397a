import { fileLimits, formatCount } from "../limits.ts";
import { placeIn, type Source, show } from "../text/source.ts";

const BLANKS = /[ \t\n]*/y;
const ODD_BLANKS = /[\s\ufeff\u200b]+/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Far more than any object of our formats has. A set of a million would take a second to fill. */
const MOST_KEYS_REMEMBERED = 1000;

/** Parses JSON. Comments, trailing commas and no-break spaces are let through with a warning. */
export function parseJson(text: string, source: Source): unknown {
  return JSON.parse(new JsonCheck(text, source).strictText());
}

/** Walks the text before JSON.parse may, since that knows no limits and does not say on which line it fails. */
class JsonCheck {
  readonly #text: string;
  readonly #source: Source;
  /** The stretches that are not JSON and mean nothing, in order. */
  readonly #cuts: { from: number; to: number }[] = [];
  #at = 0;
  #values = 0;

  constructor(text: string, source: Source) {
    this.#text = text;
    this.#source = source;
  }

  strictText(): string {
    this.#skipBlanks();
    if (/^<(!doctype|html)/i.test(this.#text.slice(this.#at, this.#at + 9))) {
      this.#source.fail("the file is a web page, not JSON; download the raw file");
    }
    this.#value(1);
    if (this.#at < this.#text.length) this.#expected("the end of the file");
    const kept = this.#cuts.map(({ from }, index) => this.#text.slice(this.#cuts[index - 1]?.to ?? 0, from));
    return kept.join("") + this.#text.slice(this.#cuts.at(-1)?.to ?? 0);
  }

  #value(depth: number): void {
    this.#count();
    const first = this.#text[this.#at];
    if (first === "{" || first === "[") this.#container(first === "{" ? "}" : "]", depth);
    else if (first === '"') this.#string();
    else if (!this.#take(LITERAL)) this.#expected("a value");
    this.#skipBlanks();
  }

  #container(close: "}" | "]", depth: number): void {
    if (depth > fileLimits.nesting)
      this.#fail(`the nesting is deeper than the limit of ${fileLimits.nesting} levels`);
    const keys = close === "}" ? new Set<string>() : undefined;
    this.#at++;
    this.#skipBlanks();
    while (this.#text[this.#at] !== close) {
      if (keys) this.#key(keys);
      this.#value(depth + 1);
      if (this.#text[this.#at] === close) break;
      if (this.#text[this.#at] !== ",") this.#expected(`"," or "${close}"`);
      const comma = this.#at++;
      const laterCuts = this.#cuts.length;
      this.#skipBlanks();
      if (this.#text[this.#at] !== close) continue;
      this.#cuts.length = laterCuts;
      this.#cut(comma, "a comma after the last item");
    }
    this.#at++;
  }

  #key(earlier: Set<string>): void {
    const start = this.#at;
    if (this.#text[start] !== '"') this.#expected("a key in double quotes");
    this.#string();
    const key = this.#text.slice(start + 1, this.#at - 1);
    if (earlier.has(key)) {
      this.#source.warn(
        "repeated key",
        () => `${placeIn(this.#text, start)}: the key ${show(key)} is repeated`,
        "the last one counts",
      );
    }
    if (earlier.size < MOST_KEYS_REMEMBERED) earlier.add(key);
    this.#skipBlanks();
    if (this.#text[this.#at] !== ":") this.#expected('":"');
    this.#at++;
    this.#skipBlanks();
  }

  #string(): void {
    this.#at++;
    for (this.#take(PLAIN_CHARACTERS); this.#text[this.#at] === "\\"; this.#take(PLAIN_CHARACTERS)) {
      if (!this.#take(ESCAPE)) this.#expected("an escape such as \\n (a backslash itself is written twice)");
      this.#count();
    }
    if (this.#text[this.#at] !== '"') this.#expected("a closing double quote");
    this.#at++;
  }

  #skipBlanks(): void {
    for (;;) {
      this.#take(BLANKS);
      const start = this.#at;
      const next = this.#text[start];
      if (next === "/" && this.#take(COMMENT)) this.#cut(start, "a comment");
      else if (next > "~" && this.#take(ODD_BLANKS)) this.#cut(start, "a no-break or invisible space");
      else return;
    }
  }

  #cut(from: number, what: string): void {
    this.#count();
    this.#cuts.push({ from, to: this.#at });
    this.#source.warn(what, () => `${placeIn(this.#text, from)}: ${what} is not JSON, and was skipped`);
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #count(): void {
    if (++this.#values > fileLimits.jsonValues) {
      this.#source.fail(`the file holds more values than the limit of ${formatCount(fileLimits.jsonValues)}`);
    }
  }

  #expected(what: string): never {
    const rest = this.#text.slice(this.#at, this.#at + 20);
    if (rest === "")
      this.#fail(`the JSON stops where ${what} should follow; the file may have been cut short`);
    const found = rest.split("\n")[0];
    this.#fail(`not valid JSON: expected ${what}, but found ${found ? show(found) : "the end of the line"}`);
  }

  #fail(message: string): never {
    this.#source.fail(`${placeIn(this.#text, this.#at)}: ${message}`);
  }
}
