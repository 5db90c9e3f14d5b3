package passo.compiler.codegen;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;

/** What evaluating an expression may do, which tells a generator when the order of two expressions can be seen. */
public final class Effects {
    /** "Shared" is whatever a call could reach: the globals that functions use, and the elements of any array. */
    public enum Effect {
        /** Does what the user can see: it reads input, prints, fails or never ends. */
        OBSERVABLE,
        /** Reads a variable or an element. */
        READS,
        ASSIGNS,
        READS_SHARED,
        WRITES_SHARED
    }

    private final SymbolUses uses;

    /** The functions that may change a global or an array of their caller's. */
    private final Set<Symbol> writers;

    private final IdentityHashMap<TypedExpr, Set<Effect>> known = new IdentityHashMap<>();

    public Effects(TypedProgram program, SymbolUses uses) {
        this.uses = uses;
        List<Symbol> direct = program.functions().stream()
                .filter(function ->
                        Mentions.in(function.body()).assigned().stream().anyMatch(Effects::outlivesTheCall))
                .map(TypedProgram.Function::symbol)
                .toList();
        this.writers = uses.callGraph().withTheirCallers(direct);
    }

    private static boolean outlivesTheCall(Symbol variable) {
        return variable.isGlobal()
                || (variable.kind() == Symbol.Kind.PARAMETER && variable.type().isArray());
    }

    public Set<Effect> of(TypedExpr expression) {
        Set<Effect> effects = known.get(expression);
        if (effects == null) {
            effects = expression.accept(new OwnEffects());
            for (TypedExpr part : expression.parts()) {
                effects.addAll(of(part));
            }
            known.put(expression, effects);
        }
        return effects;
    }

    /** The effects of finding one index of an element and checking it. */
    public Set<Effect> ofIndex(TypedExpr.Element element, int dimension) {
        Set<Effect> effects = none();
        effects.addAll(of(element.indexes().get(dimension)));
        if (!uses.isSafeIndex(element, dimension)) {
            effects.add(Effect.OBSERVABLE);
        }
        return effects;
    }

    /** Whether it only computes a value, so that skipping it changes nothing. */
    public boolean isPure(TypedExpr expression) {
        Set<Effect> effects = of(expression);
        return !effects.contains(Effect.OBSERVABLE) && !effects.contains(Effect.ASSIGNS);
    }

    /** Whether it matters which of the two comes first. */
    public static boolean conflict(Set<Effect> first, Set<Effect> second) {
        boolean bothObservable = first.contains(Effect.OBSERVABLE) && second.contains(Effect.OBSERVABLE);
        return bothObservable || disturbs(first, second) || disturbs(second, first);
    }

    private static boolean disturbs(Set<Effect> writer, Set<Effect> other) {
        boolean usesShared = other.contains(Effect.READS_SHARED) || other.contains(Effect.WRITES_SHARED);
        boolean usesVariable = other.contains(Effect.READS) || other.contains(Effect.ASSIGNS);
        return (writer.contains(Effect.WRITES_SHARED) && usesShared)
                || (writer.contains(Effect.ASSIGNS) && usesVariable);
    }

    private static Set<Effect> none() {
        return EnumSet.noneOf(Effect.class);
    }

    /** Gives a new set with the effects of one node, without those of its parts. */
    private final class OwnEffects implements TypedExpr.Visitor<Set<Effect>> {

        /** A whole array stands for its address, which never changes. */
        @Override
        public Set<Effect> visitVariable(TypedExpr.Variable variable) {
            return variable.type().isArray() ? none() : access(variable, Effect.READS, Effect.READS_SHARED);
        }

        @Override
        public Set<Effect> visitElement(TypedExpr.Element element) {
            return access(element, Effect.READS, Effect.READS_SHARED);
        }

        @Override
        public Set<Effect> visitAssign(TypedExpr.Assign assign) {
            return access(assign.target(), Effect.ASSIGNS, Effect.WRITES_SHARED);
        }

        private Set<Effect> access(TypedExpr.Place place, Effect always, Effect ifShared) {
            Set<Effect> effects = EnumSet.of(always);
            if (place.symbol().isSharedWithFunctions()) {
                effects.add(ifShared);
            }
            if (place instanceof TypedExpr.Element element) {
                effects.add(ifShared);
                for (int dimension = 0; dimension < element.indexes().size(); dimension++) {
                    if (!uses.isSafeIndex(element, dimension)) {
                        effects.add(Effect.OBSERVABLE);
                    }
                }
            }
            return effects;
        }

        @Override
        public Set<Effect> visitCall(TypedExpr.Call call) {
            Set<Effect> effects = EnumSet.of(Effect.OBSERVABLE, Effect.READS_SHARED);
            if (writers.contains(call.function())) {
                effects.add(Effect.WRITES_SHARED);
            }
            return effects;
        }

        @Override
        public Set<Effect> visitBinary(TypedExpr.Binary binary) {
            boolean isWholePower =
                    binary.operator() == Operator.POWER && binary.type().is(BaseType.INT);
            boolean mayFail = isWholePower || Trees.needsDivisorCheck(binary);
            return mayFail ? EnumSet.of(Effect.OBSERVABLE) : none();
        }

        @Override
        public Set<Effect> visitRead(TypedExpr.Read read) {
            return EnumSet.of(Effect.OBSERVABLE);
        }

        @Override
        public Set<Effect> visitConstant(TypedExpr.Constant constant) {
            return none();
        }

        @Override
        public Set<Effect> visitText(TypedExpr.Text text) {
            return none();
        }

        @Override
        public Set<Effect> visitUnary(TypedExpr.Unary unary) {
            return Trees.needsRangeCheck(unary) ? EnumSet.of(Effect.OBSERVABLE) : none();
        }

        @Override
        public Set<Effect> visitSequence(TypedExpr.Sequence sequence) {
            return none();
        }

        @Override
        public Set<Effect> visitChoice(TypedExpr.Choice choice) {
            return none();
        }

        @Override
        public Set<Effect> visitInvalid(TypedExpr.Invalid invalid) {
            return none();
        }
    }
}
