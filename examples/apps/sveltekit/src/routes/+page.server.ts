import { loadEvent } from '@keelform/example-event/back-end';

export const load = () => loadEvent();
