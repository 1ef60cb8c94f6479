/** A method's parameters, each declared once, and the values that a run gives them. */
@NullMarked
package org.dmin.search.parameter;

import org.jspecify.annotations.NullMarked;
