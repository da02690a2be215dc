import { loadEvent } from '@keelform/example-event/back-end';

export default defineEventHandler(() => loadEvent());
