import { same } from '../store/same.ts';
import type { Format } from '../text/format.ts';
import { FormatCell } from './format-cell.ts';

class LocaleCell extends FormatCell {
  /** Half-typed text stays, if it means the same in the locale that holds now. */
  override judgeAfresh(): void {
    super.judgeAfresh();
    this.lastInitial = this.lastRead = undefined;
    const typing = this.modes.focus === 'focused' && !this.error;
    if (typing && same(this.read(this.shown.text).value, this.value)) return;
    this.showValue();
    this.finish();
    // What only this locale can read is written in full, so the user sees what it was taken for.
    this.showValue();
  }
}

/**
 * A format that follows the page's locale. Call `form.revalidate()` once that has changed, and each
 * field shows its value anew.
 *
 * @example
 * ```ts
 * localeFormat(() => settings.locale, (locale) => dateFormat({ locale }));
 * ```
 */
export function localeFormat<T, Locale = string>(
  getLocale: () => Locale,
  makeFormat: (locale: Locale) => Format<T>,
): Format<T> {
  let locale = getLocale();
  let format = makeFormat(locale);
  function current(): Format<T> {
    const now = getLocale();
    if (now !== locale) [format, locale] = [makeFormat(now), now];
    return format;
  }
  return {
    ...format,
    read: (text, type) => current().read(text, type),
    write: (value, type) => current().write(value, type),
    edit: format.edit && ((change) => current().edit?.(change)),
    '~field': LocaleCell,
  };
}
