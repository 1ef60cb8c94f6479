/** Linear codes, classical and CSS, and the forms in which they are held. */
@NullMarked
package org.dmin.code;

import org.jspecify.annotations.NullMarked;
