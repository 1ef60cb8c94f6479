/** Proofs by branch and bound on the user's sparse checks. docs/proofs.md has the argument. */
@NullMarked
package org.dmin.search.exact.sparse;

import org.jspecify.annotations.NullMarked;
