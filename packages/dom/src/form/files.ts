/** Not `instanceof`: the form may be in another window. */
export const isFile = (value: unknown): value is File =>
  typeof (value as Partial<File> | null | undefined)?.lastModified === 'number' &&
  'size' in (value as object);

/** A list of files, where the platform can make one. jsdom cannot. */
export function toFileList(files: readonly File[]): FileList | undefined {
  if (typeof DataTransfer === 'undefined') return undefined;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}

export function showFiles(input: HTMLInputElement, files: readonly File[]): void {
  // user-event makes `files` read-only, until the input is emptied.
  input.value = '';
  const list = files.length ? toFileList(files) : undefined;
  if (list) Reflect.set(input, 'files', list);
}
