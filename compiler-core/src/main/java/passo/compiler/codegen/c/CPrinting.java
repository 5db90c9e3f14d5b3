package passo.compiler.codegen.c;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.CodeLines;
import passo.compiler.codegen.Effects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/**
 * Translates one output statement into as few calls of {@code printf} as keep its order.
 *
 * <pre>{@code
 * print 'x = ', x, f(x);    printf("x = %lld", x); printf("%lld", f(x));
 * }</pre>
 */
final class CPrinting {
    private final CUnit unit;
    private final CExpressions expressions;
    private final CodeLines lines;
    private final StringBuilder format = new StringBuilder();
    private final List<String> arguments = new ArrayList<>();
    private final Set<Effects.Effect> pending = EnumSet.noneOf(Effects.Effect.class);

    CPrinting(CUnit unit, CExpressions expressions, CodeLines lines) {
        this.unit = unit;
        this.expressions = expressions;
        this.lines = lines;
    }

    void print(TypedStmt.Print print) {
        print.items().forEach(this::item);
        if (print.endsLine()) {
            format.append('\n');
        }
        flush();
    }

    private void item(TypedExpr item) {
        BaseType base = item.type().base();
        String literal = literal(item);
        if (literal != null) {
            format.append(literal.replace("%", "%%"));
        } else if (item instanceof TypedExpr.Variable array && array.type().isArray()) {
            flush();
            array(array.symbol());
        } else if (base == BaseType.CHAR) {
            flush();
            lines.add(unit.call("rt_print_char", expressions.value(item).asValue()) + ";");
        } else {
            // If evaluating the item may print or fail, the items before it must have been printed by then.

            if (!unit.effects.isPure(item) || Effects.conflict(pending, unit.effects.of(item))) {
                flush();
            }
            pending.addAll(unit.effects.of(item));
            convert(base, expressions.value(item));
        }
    }

    /** The text of an item that can be written into the format itself, or null. */
    private static @Nullable String literal(TypedExpr item) {
        if (item instanceof TypedExpr.Constant constant && item.type().is(BaseType.INT)) {
            return Long.toString(constant.bits());
        } else if (item instanceof TypedExpr.Constant constant
                && item.type().is(BaseType.CHAR)
                && CLiterals.isPlain(constant.bits())) {
            return Character.toString((int) constant.bits());
        }
        return item instanceof TypedExpr.Text text && text.value().indexOf('\0') < 0 ? text.value() : null;
    }

    private void convert(BaseType base, CFragment value) {
        switch (base) {
            case INT -> add("%lld", value.widened().asValue());
            case REAL -> add("%f", unit.call("rt_printable", value.asValue()));
            case TEXT -> add("%s", value.asValue());
            case CHAR, VOID, INVALID -> throw new IllegalArgumentException("printf is not used for " + base);
            case BOOL -> {
                if (unit.program.semantics().printsTruthAsDigit()) {
                    add("%d", value.asValue());
                } else {
                    add("%s", value.at(CFragment.Level.COMPARISON) + " ? \"true\" : \"false\"");
                }
            }
        }
    }

    private void add(String conversion, String argument) {
        format.append(conversion);
        arguments.add(argument);
    }

    private void array(Symbol array) {
        BaseType base = array.type().base();
        String name = unit.names.of(array);
        if (base == BaseType.CHAR) {
            lines.add(unit.call("rt_print_chars", name, unit.length(array, 0)) + ";");
            return;
        }
        lines.add("for (int rt_i = 0; rt_i < " + unit.length(array, 0) + "; rt_i++) {");
        lines.indent();
        convert(base, unit.any(base, name + "[rt_i]", CFragment.Level.PRIMARY));
        format.append(' ');
        flush();
        lines.outdent();
        lines.add("}");
    }

    /** Emits one {@code printf} for all the items gathered so far. */
    private void flush() {
        if (!format.isEmpty()) {
            arguments.add(0, CLiterals.string(format.toString()));
            lines.add(unit.call("printf", arguments.toArray()) + ";");
        }
        format.setLength(0);
        arguments.clear();
        pending.clear();
    }
}
