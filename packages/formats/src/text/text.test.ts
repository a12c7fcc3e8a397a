import { gzipSync } from "node:zlib";
import { Source } from "@ihtc/basics";
import { expect, test } from "vitest";
import { refusal, withWarnings } from "../../../disk/src/testing/files.ts";
import { decodeText } from "./text.ts";

const TEXT = "name: Zoë Łukasz 山田 😀\nseeds: 3\n";

function decode(bytes) {
  return withWarnings((options) => {
    const source = new Source("file");
    const text = decodeText(bytes, source);
    source.reportWarnings(options);
    return text;
  });
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["Windows line ends", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["a DOS end mark", Buffer.from(`${TEXT}\x1a`)],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["UTF-32LE", utf32(`\ufeff${TEXT}`)],
  ["UTF-32BE", utf32(`\ufeff${TEXT}`).swap32()],
])("%s gives the clean text", (_, bytes) => {
  expect(decode(bytes)).toEqual({ result: TEXT, warnings: [] });
});

test.each([
  [
    "windows-1252",
    "Zoë d’Haïti, Universität Tromsø – 5 €",
    "5a6feb2064924861ef74692c20556e69766572736974e4742054726f6d73f8209620352080",
  ],
  [
    "windows-1252",
    "João Conceição, Þórður à Liège",
    "4a6fe36f20436f6e636569e7e36f2c20def372f0757220e0204c69e86765",
  ],
  ["windows-1250", "Łukasz Wałęsa, Gdańsk", "a3756b61737a205761b3ea73612c20476461f1736b"],
  ["windows-1250", "Dvořák, České Budějovice", "44766ff8e16b2c20c865736be920427564ec6a6f76696365"],
  ["windows-1254", "Ayşe Yılmaz, Boğaziçi", "4179fe652059fd6c6d617a2c20426ff0617a69e769"],
  ["windows-1251", "Иван Петров", "c8e2e0ed20cfe5f2f0eee2"],
  ["windows-1253", "Νίκος Παπαδόπουλος", "cddfeaeff220d0e1f0e1e4fcf0eff5ebeff2"],
  ["shift_jis", "山田太郎 やまだ", "8e52936391be98592082e282dc82be"],
  ["euc-kr", "김민준 서울대학교", "b1e8b9cec1d820bcadbfefb4ebc7d0b1b3"],
  ["gbk", "张伟 清华大学", "d5c5ceb020c7e5bbaab4f3d1a7"],
])("%s is recognised in %j, with a warning", (encoding, text, hex) => {
  const { result, warnings } = decode(Buffer.concat([Buffer.from("name: "), Buffer.from(hex, "hex")]));
  expect(result).toBe(`name: ${text}`);
  expect(warnings).toEqual([expect.stringContaining(`read as ${encoding}`)]);
});

test.each([
  [Buffer.from(" \r\n"), "is empty"],
  [gzipSync("{}"), "gzip"],
  [Buffer.from("{\\rtf1 name}"), "Rich Text"],
  [Buffer.from("some text\0and more text"), "not text"],
])("what is not text is named (%#)", (bytes, cause) => {
  expect(refusal(() => decode(bytes))).toContain(cause);
});
