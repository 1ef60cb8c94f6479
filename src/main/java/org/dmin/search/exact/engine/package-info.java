/** What every way to a proof has in common: engines, their steps, and what units find. */
@NullMarked
package org.dmin.search.exact.engine;

import org.jspecify.annotations.NullMarked;
