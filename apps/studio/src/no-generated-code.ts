import { z } from 'zod';

// The page's policy forbids what zod would otherwise try. This must come before any schema.
z.config({ jitless: true });
