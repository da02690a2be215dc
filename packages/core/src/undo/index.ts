export { createUndo, type Undo, type UndoOptions, type UndoSnapshot } from './create-undo.ts';
