import { type Source, show } from "@ihtc/basics";

const SAMPLE_BYTES = 4096;

/** The letters beyond a to z of French, German, Spanish, Portuguese, Italian and the Nordic languages. */
const WESTERN = ["àâæçéèêëîïôœùûüÿ", "äöüß", "áéíóúñü", "ãõáâàçéêíóôú", "àèéìòù", "åäöæøéšž"];

/** Likewise of Polish, Czech and Slovak, Hungarian, Romanian, and Croatian and Slovene. */
const CENTRAL = ["ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"];

/**
 * The Windows code pages, the likeliest first, each with what a word in its languages looks like.
 * Bytes read in the wrong code page seldom make such words. Detectors that count letter
 * frequencies need far more text than the few names that our files hold.
 */
const CODE_PAGES: readonly (readonly [encoding: string, word: RegExp])[] = [
  ["windows-1252", latinWord(WESTERN)],
  ["windows-1254", latinWord([...WESTERN, "çğıİöşüâ"])],
  ["windows-1250", latinWord(CENTRAL)],
  ["windows-1252", latinWord([...WESTERN, "áðéíóúýþæö"])],
  ["windows-1251", /^(?=.*[аеиоуыэюяёіїє])[А-ЯЁІЇЄ]?[а-яёіїє]+$/u],
  ["windows-1253", /^[Α-ΩΆ-Ώ]?[ά-ώ]+$/u],
  ["shift_jis", /^[a-zA-Z]*[\p{Script=Han}ぁ-んァ-ヶー]+[a-zA-Z]*$/u],
  ["euc-kr", /^[a-zA-Z]*[가-힣]+[a-zA-Z]*$/u],
  ["gbk", /^[a-zA-Z]*\p{Script=Han}+[a-zA-Z]*$/u],
];

/** Text that is not Unicode does not say what it is. This takes the likeliest reading, and shows it. */
export function decodeCodePage(bytes: Uint8Array, source: Source): string {
  const firstForeign = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, firstForeign - 20), firstForeign + SAMPLE_BYTES);
  const readings = CODE_PAGES.map(([encoding, word]) => {
    const words = foreignWords(decode(sample, encoding));
    const share = words.filter((found) => word.test(found)).length / Math.max(1, words.length);
    return { encoding, share, example: words[0] ?? "" };
  });
  const { encoding, example } = readings.reduce((best, reading) =>
    reading.share > best.share ? reading : best,
  );
  source.warn(
    "encoding",
    () =>
      `the file is not UTF-8, and was read as ${encoding} (if ${show(example)} is wrong, save it as UTF-8)`,
  );
  return decode(bytes, encoding);
}

/** A word in one of the alphabets, which has a plain letter too unless it is a single letter. */
function latinWord(alphabets: readonly string[]): RegExp {
  return new RegExp(`^(?=.*[a-z]|.$)(${alphabets.map((letters) => `[a-z${letters}]+`).join("|")})$`, "i");
}

function foreignWords(text: string): string[] {
  const words = text.replace(/[\s‘’“”–—…、。，]/g, " ").match(/[a-zA-Z\P{ASCII}]{1,24}/gu) ?? [];
  return words.filter((word) => /\P{ASCII}/u.test(word));
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Unless it streams, Node's decoder takes windows-1252 for Latin-1, and loses € and ’.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
