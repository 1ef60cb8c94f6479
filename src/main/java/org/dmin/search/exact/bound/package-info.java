/** What finished levels prove: information sets, their covers under a group, and moments. */
@NullMarked
package org.dmin.search.exact.bound;

import org.jspecify.annotations.NullMarked;
