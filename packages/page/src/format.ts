const formats = new Map<number, Intl.NumberFormat>();

/** With thousands separators and a true minus sign; a dash if there is no value. */
export function showNumber(value: number | null, digits = 0): string {
  if (value === null) return "–";
  const format =
    formats.get(digits) ??
    new Intl.NumberFormat("en-US", {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: "negative",
    });
  formats.set(digits, format);
  return format.format(value).replace("-", "−");
}

export function showSigned(value: number | null, digits = 2): string {
  const text = showNumber(value, digits);
  return value !== null && value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}
