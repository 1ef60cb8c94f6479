/** The Design tab: the search for a good code, and a CRC at every length. */
@NullMarked
package org.dmin.ui.design;

import org.jspecify.annotations.NullMarked;
