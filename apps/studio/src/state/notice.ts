import { signal } from '@preact/signals';

/** A word about the last thing that the user did, until it is dismissed. */
export const notice = signal<string | undefined>(undefined);
