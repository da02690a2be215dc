/** Replaces a range of the text. Positions are UTF-16 offsets, as in a DOM selection. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The length of the longest run, up to `most`, in which `matches` holds. */
function longestRun(most: number, matches: (from: number, to: number) => boolean): number {
  // Engines compare slices many times faster than a loop compares units, so bisect.
  let low = 0;
  for (let high = most, probe = most; low < high; probe = (low + high + 1) >> 1) {
    if (matches(low, probe)) low = probe;
    else high = probe - 1;
  }
  return low;
}

function sharedHead(a: string, b: string, most: number): number {
  return longestRun(most, (from, to) => a.slice(from, to) === b.slice(from, to));
}

function sharedTail(a: string, b: string, most: number): number {
  return longestRun(
    most,
    (from, to) =>
      a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
}

/**
 * The edit that turns `before` into `after`. Several may (typing `a` into `aaa`), so `caret`, the
 * end of the new text in `after`, picks the one that the user made.
 */
export function diffText(before: string, after: string, caret?: number): TextEdit {
  const most = Math.min(before.length, after.length);
  const edit = (head: number, tail: number): TextEdit => ({
    start: head,
    end: before.length - tail,
    text: after.slice(head, after.length - tail),
  });

  let hinted: TextEdit | undefined;
  if (caret !== undefined) {
    const tail = after.length - caret;
    if (sharedTail(before, after, Math.min(most, tail)) === tail) {
      hinted = edit(sharedHead(before, after, most - tail), tail);
      if (hinted.start === hinted.end || !hinted.text) return hinted;
    }
  }
  const head = sharedHead(before, after, most);
  const smallest = edit(head, sharedTail(before, after, most - head));
  // Scripts and extensions leave the caret at the end. If all the old text is there, it stays.
  return smallest.start === smallest.end ? smallest : (hinted ?? smallest);
}
