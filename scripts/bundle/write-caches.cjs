// Shipped as dist/write-caches.js. It runs in a process of its own, because it changes V8's flags.
'use strict';
const { readdirSync } = require('node:fs');

require('./loader.js').writeCaches(readdirSync(`${__dirname}/parts`).filter((name) => name.endsWith('.js')));
