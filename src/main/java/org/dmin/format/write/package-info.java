/** Matrix files out. */
@NullMarked
package org.dmin.format.write;

import org.jspecify.annotations.NullMarked;
