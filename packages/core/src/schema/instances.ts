import { container, leaf, UNKNOWN, type Shape } from './shape.ts';

/** A `FileList` has no constructor. A server has none at all, unless the application stands one in. */
export function toFileList(files: readonly Blob[]): unknown {
  const { DataTransfer, FileList } = globalThis as {
    DataTransfer?: new () => { items: { add(file: Blob): void }; files: unknown };
    FileList?: { prototype: object };
  };
  if (DataTransfer) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    return transfer.files;
  }
  const list = {
    ...(files as object),
    length: files.length,
    item: (index: number) => files[index] ?? null,
    [Symbol.iterator]: () => files.values(),
  };
  return Object.setPrototypeOf(list, FileList?.prototype ?? Array.prototype);
}

/** The shape of a schema that takes the instances of a class, by the name of that class. */
export function instanceOf(name: string | undefined): Shape {
  if (name === 'FileList')
    return { ...leaf('file'), collection: name, blank: () => toFileList([]) };
  if (name === 'File' || name === 'Blob') return leaf('file');
  return name === 'Date' ? leaf('date') : UNKNOWN;
}

/** Controls and posts give a set as they give a list. */
export function setOf<Source>(item: Source | undefined, read: (source: Source) => Shape): Shape {
  return { ...container('list', [], item, read), collection: 'Set', blank: () => new Set() };
}
