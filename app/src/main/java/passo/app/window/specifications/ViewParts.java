package passo.app.window.specifications;

import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentWalkthrough;

/** The parts of the window that these views use. */
public record ViewParts(
        Controls controls,
        Documents documents,
        SharedSelection selection,
        Exporter exporter,
        CurrentWalkthrough walkthroughs) {}
