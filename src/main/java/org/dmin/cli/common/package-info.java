/** What the commands share: the console, and the options that name a code. */
@NullMarked
package org.dmin.cli.common;

import org.jspecify.annotations.NullMarked;
