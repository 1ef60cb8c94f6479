package org.dmin.format.source;

import java.util.List;

/** A parsed expression, in a form that all the languages share. */
sealed interface Expression {
  /** The token that a refusal names. */
  Token at();

  /** A name, a number, a string or packed bits. */
  record Atom(Token at) implements Expression {}

  /**
   * A list, or a matrix in MATLAB's manner.
   *
   * @param lines the items, cut at semicolons and line ends
   * @param semicolons whether a semicolon ends any line
   * @param blanks whether only a blank or a bar parts any two items
   */
  record Brackets(Token at, List<List<Expression>> lines, boolean semicolons, boolean blanks)
      implements Expression {
    List<Expression> items() {
      return lines.stream().flatMap(List::stream).toList();
    }
  }

  /** A keyword argument, or a member of a JSON object. */
  record Named(Token at, Expression value) implements Expression {}

  /** {@code f(x)}, which is an index in MATLAB, or {@code f[x]}; {@code at} is the bracket. */
  record Apply(Token at, Expression target, List<Expression> arguments) implements Expression {
    /** The name of the function or method; else the bracket. */
    Token name() {
      return target instanceof Atom || target instanceof Member ? target.at() : at;
    }
  }

  record Member(Token at, Expression target) implements Expression {}

  /** A sign before its operand, or a transpose after it. */
  record Unary(Token at, Expression operand) implements Expression {}

  record Binary(Token at, Expression left, Expression right) implements Expression {}

  /** Two or three parts between colons or dots. */
  record Range(Token at, List<Expression> parts) implements Expression {}

  /** A part that is left out, as in {@code G[:, 2:]} or R's {@code G[, 1]}. */
  record Omitted(Token at) implements Expression {}

  /** {@code [item for at in source]}. */
  record Comprehension(Token at, Expression item, Expression source) implements Expression {}
}
