import { formatValue, parseValue } from '@keelform/core';

/**
 * Reads what a date, month or time input shows, and takes what it does not show from `base`: the
 * day, the time of day or the seconds.
 */
export function withHiddenParts(text: string, base: Date | undefined): unknown {
  const whole = formatValue(base, 'datetime-local');
  // The part after the year has a fixed length.
  const hidden = whole.slice(whole.indexOf('-') + text.length - text.indexOf('-'));
  const candidates = [hidden];
  // 31 January in February is the last of that month.
  if (/^-\d\d/.test(hidden))
    candidates.push(...['30', '29', '28'].map((day) => `-${day}${hidden.slice(3)}`));
  const dates = text ? candidates.map((rest) => parseValue(text + rest, 'date')) : [];
  // The clocks may skip that time on the new day.
  return dates.find((date) => date instanceof Date) ?? parseValue(text, 'date');
}
