import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** SHA-256 of one text, in hexadecimal. */
export const createHash = (): { update(text: string): { digest(): string } } => ({
  update: (text) => ({ digest: () => bytesToHex(sha256(text)) }),
});
