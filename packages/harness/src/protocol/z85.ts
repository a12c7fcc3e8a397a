const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

/** Writes bytes as ZeroMQ writes keys: each four bytes become five digits in base 85. */
export function toZ85(bytes: Buffer): string {
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const word = bytes.readUInt32BE(offset);
    for (let power = 4; power >= 0; power--) text += DIGITS[Math.floor(word / 85 ** power) % 85];
  }
  return text;
}

export function isZ85Key(text: string): boolean {
  return text.length === 40 && [...text].every((digit) => DIGITS.includes(digit));
}
