package passo.app.regex;

import passo.vm.text.SourceText;

/** The steps of a construction or of a run, each made when it is shown. There is at least one. */
public interface Slides {
    int count();

    Slide at(int step);

    /** The same for the steps that belong together, such as those of one state. */
    default int chapterOf(int step) {
        return step;
    }

    /** What a chapter is called. */
    default String unit() {
        return "step";
    }

    /** The steps that build the automaton of a stage. */
    static Slides building(AutomatonChart chart, SourceText source) {
        return switch (chart.stage()) {
            case NFA -> new ThompsonSlides(chart, source);
            case DFA -> new SubsetSlides(chart);
            case MINIMAL -> new MinimisationSlides(chart);
        };
    }
}
