/** Lower bounds that need no search. */
@NullMarked
package org.dmin.code.theory;

import org.jspecify.annotations.NullMarked;
