/** How large d can be for a length and a dimension. */
@NullMarked
package org.dmin.code.bounds;

import org.jspecify.annotations.NullMarked;
