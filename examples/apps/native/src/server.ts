export interface Note {
  readonly title: string;
  readonly body: string;
  readonly pinned: boolean;
}

const notes: Note[] = [{ title: 'Tide tables', body: 'High water at 6:40.', pinned: true }];

const travel = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 200));

/** Stands in for a server, so that the app runs with none. */
export const server = {
  async list(): Promise<Note[]> {
    await travel();
    return notes.slice().sort((a, b) => Number(b.pinned) - Number(a.pinned));
  },

  /** Gives whether the title was free. */
  async add({ title, body, pinned }: Note): Promise<boolean> {
    await travel();
    if (notes.some((note) => note.title === title)) return false;
    notes.push({ title, body, pinned });
    return true;
  },
};
