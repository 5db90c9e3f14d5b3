package passo.compiler.writer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import passo.compiler.ast.BaseType;

/** The names in a program that is being written, and which of its variables can be used at the present point. */
public final class Names {
    /** Some begin with a keyword, as a lexer must take the longest match. None means anything to C or an assembler. */
    private static final List<String> FOR_VARIABLES = words("x y z n m p q r s u v w total count sum first last value"
            + " score amount price level speed depth extra iffy intake format order note doubt ended returned");

    private static final List<String> FOR_ROUTINES =
            words("f g h calc work blend scale visit update measure combine report mainly");

    /** These mean something to C, LLVM or the MVN, and nothing to any of the five languages. */
    private static final List<String> AWKWARD =
            words("printf exit time EOF t1 t2 index y1 long static pow stdin LD k start tmp1 entry malloc unix limit1");

    private final Dice dice;
    private final List<String> forVariables = new ArrayList<>(FOR_VARIABLES);
    private final List<String> awkward = new ArrayList<>();
    private final Set<String> ofRoutines = new HashSet<>();
    private Set<String> taken = new HashSet<>();
    private List<Variable> visible = new ArrayList<>();

    Names(Dice dice, Brief brief, List<String> ofThisLanguage) {
        this.dice = dice;
        forVariables.addAll(ofThisLanguage);
        if (brief.has(Brief.Trait.DARING)) {
            awkward.addAll(AWKWARD);
        }
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    public List<Variable> visible() {
        return List.copyOf(visible);
    }

    public List<Variable> visible(Predicate<Variable> wanted) {
        return visible.stream().filter(wanted).toList();
    }

    /** A variable with a name that is not in use here, though it may be in another routine or block. */
    public Variable declare(BaseType type, boolean free, List<Integer> sizes) {
        return add(new Variable(fresh(forVariables, taken), type, sizes, free));
    }

    public Variable declare(BaseType type, boolean free) {
        return declare(type, free, List.of());
    }

    /** Makes it visible, in place of any other of that name. */
    public Variable add(Variable variable) {
        visible.removeIf(hidden -> hidden.name().equals(variable.name()));
        visible.add(variable);
        taken.add(variable.name());
        return variable;
    }

    public String forRoutine() {
        return fresh(FOR_ROUTINES, ofRoutines);
    }

    private String fresh(List<String> pool, Set<String> used) {
        if (!awkward.isEmpty() && dice.oneIn(3)) {
            return awkward.remove(dice.below(awkward.size()));
        }
        String name = dice.pickFrom(pool);
        for (int tries = 0; !used.add(name); tries++) {
            name = (tries < pool.size() ? "" : "my" + name) + dice.pickFrom(pool);
        }
        return name;
    }

    /** What is declared while the text is written is forgotten afterwards, and its names are free again. */
    public String inScope(Supplier<String> text) {
        Set<String> outer = new HashSet<>(taken);
        String written = inBranch(text);
        taken = outer;
        return written;
    }

    /** For text that may not run and opens no scope: what it declares is not used afterwards, but keeps its name. */
    public String inBranch(Supplier<String> text) {
        List<Variable> outer = new ArrayList<>(visible);
        String written = text.get();
        visible = outer;
        return written;
    }

    public void forgetAwkwardOnes() {
        awkward.clear();
    }

    void forbidAssignments() {
        visible.replaceAll(Variable::readOnly);
    }
}
