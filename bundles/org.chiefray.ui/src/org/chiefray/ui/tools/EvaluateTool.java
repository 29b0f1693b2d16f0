package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.files.Typed;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.evaluate.Anchors;
import org.chiefray.workflow.evaluate.Evaluate;
import org.chiefray.workflow.evaluate.EvaluationFiles;
import org.chiefray.workflow.evaluate.EvaluationText;

/** The paper's dot test on the selected run, alone or against another calibration. */
record EvaluateTool(Subject subject, Services services) {
  private static final Field PHOTOGRAPHS =
      Field.path(
          "photographs",
          "Photographs",
          Field.Kind.FOLDER,
          "Of the patterns on a checkerboard, in one pose.");
  private static final Field CORNERS =
      new Field(
          "board",
          "Inner corners",
          Field.Kind.TEXT,
          "",
          "",
          "The points where four squares meet, across and down, such as 9x7.",
          List.of(),
          Typed::grid);
  private static final Parameter<Double> SQUARE =
      Parameter.number("square", 25, 0.1, 10_000, "mm", "The side of one square");
  private static final Parameter<String> ANCHORS =
      Parameter.choice(
          "anchors",
          List.of("quarter", "outer"),
          "The four corners that give the pose: of the top left quarter, or the outermost");
  private static final Field RIVAL =
      Field.path(
              "rival",
              "Other calibration",
              Field.Kind.FILE,
              "Optional. Ours, OpenCV's or ROS's, for a paired t-test.")
          .optional();
  private static final Field DOTS =
      Field.path(
              "dots",
              "Dots of this one",
              Field.Kind.FILE,
              "Optional. A photograph of project-dots-1.png from an earlier test.")
          .optional();
  private static final Field RIVAL_DOTS =
      DOTS.keyed("rival-dots")
          .labelled("Dots of the other")
          .helped("Likewise, of project-dots-2.png.");
  private static final Field OUT =
      Field.path(
          "out", "Results in", Field.Kind.FOLDER, "For the misses, and the dots to project.");

  void ask() {
    Values values =
        new Values(
            Map.of(
                OUT.key(), NewProject.freeFolder(subject.project().path(), "dot-test").toString()));
    FormDialog.run(
            new FormDialog.Wording(
                "Evaluate",
                "How far the light of " + subject.name() + " misses the corners of a board.",
                "Evaluate"),
            List.of(
                PHOTOGRAPHS,
                CORNERS,
                Field.of(SQUARE),
                Field.of(ANCHORS),
                RIVAL,
                DOTS,
                RIVAL_DOTS,
                OUT),
            values,
            () -> plan(values))
        .ifPresent(Answer::show);
  }

  private Function<Progress, Answer> plan(Values values) {
    Evaluate job =
        new Evaluate(
            values.path(PHOTOGRAPHS),
            new Board(Typed.grid(values.text(CORNERS)), values.get(SQUARE)),
            Anchors.valueOf(values.get(ANCHORS).toUpperCase(Locale.ROOT)),
            Stream.concat(Stream.of(subject.folder()), values.paths(RIVAL).stream()).toList(),
            values.paths(DOTS, RIVAL_DOTS),
            Optional.empty());
    Path out = values.path(OUT);
    ResultFolder folder = new ResultFolder(out);
    return progress -> {
      Evaluate.Result result = job.run(Recipe.DEFAULT, services, progress);
      EvaluationFiles.write(result, folder);
      return new Answer(
          Ui.format(
              "The dots miss by %.3f mm on average", result.evaluation().misses().get(0).meanMm()),
          List.of(),
          EvaluationText.table(result.evaluation()),
          result.evaluation().warnings(),
          out);
    };
  }
}
