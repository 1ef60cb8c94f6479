/**
 * Source text in MATLAB, Python, Sage, GAP, Magma, R, C and Verilog, and typed formulas: tokens,
 * then expressions, then matrices. Nothing is run, and what is not understood spoils each matrix
 * that it touches.
 */
@NullMarked
package org.dmin.format.source;

import org.jspecify.annotations.NullMarked;
