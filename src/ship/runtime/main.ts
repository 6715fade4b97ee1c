#!/usr/bin/env node
/** The packaged command. First come the built-ins that browsers and Node 22 have, and Node 20 lacks. */
import 'core-js/es/array/from-async.js';
import 'core-js/es/iterator/index.js';
import 'core-js/es/map/group-by.js';
import 'core-js/es/object/group-by.js';
import 'core-js/es/promise/with-resolvers.js';
import 'core-js/es/set/index.js';
import '../../cli/main.ts';
