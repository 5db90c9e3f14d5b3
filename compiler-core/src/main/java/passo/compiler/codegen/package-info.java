/**
 * What the code generators share. Each generator has a package below this one; read {@code bytecode} first, which needs
 * none of this.
 *
 * <p>Here, start at {@code GeneratedCode}, the text that a generator gives. {@code SymbolUses} and {@code Effects} are
 * the analyses that let it leave out a check or a temporary.
 */
package passo.compiler.codegen;
