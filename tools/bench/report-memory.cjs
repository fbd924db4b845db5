// Loaded before the command. Writes the peak of its memory, in KiB, to the fourth stream.
const { writeSync } = require('node:fs');
const process = require('node:process');

process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
