/** The families of codes, and the specs that name them. */
@NullMarked
package org.dmin.code.family;

import org.jspecify.annotations.NullMarked;
