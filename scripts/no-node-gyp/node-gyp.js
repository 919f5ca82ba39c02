#!/usr/bin/env node
// Stands in for node-gyp, and does nothing.
//
// better-sqlite3 ships its binaries, and says that it needs no build (`"gypfile": false`). npm loses that when it
// installs from a lock file, and calls node-gyp, which compiles nothing but fails without Python and make. A command
// in node_modules/.bin comes before npm's own, so this one answers instead. .npmrc has npm copy it there in time.
