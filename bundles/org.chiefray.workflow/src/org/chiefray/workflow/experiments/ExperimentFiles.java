package org.chiefray.workflow.experiments;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.evaluate.EvaluationFiles;

/** The files of the experiments. */
public final class ExperimentFiles {
  private static final int FORMAT = 1;

  private ExperimentFiles() {}

  /** Writes the scans of the finest stripes, experiments.md and then experiments.json. */
  public static void write(Experiments experiments, List<Outcome> outcomes, ResultFolder folder) {
    for (Outcome one : outcomes) {
      ImageFiles.write(
          folder.resolve(one.condition().name() + "-with-masks.png"), one.masked().scan());
      ImageFiles.write(
          folder.resolve(one.condition().name() + "-without-masks.png"), one.bare().scan());
    }
    AtomicFiles.write(folder.resolve("experiments.md"), ExperimentTables.of(outcomes));
    AtomicFiles.write(folder.resolve("experiments.json"), Json.text(json(experiments, outcomes)));
  }

  /** The content of experiments.json. */
  public static ObjectNode json(Experiments experiments, List<Outcome> outcomes) {
    ObjectNode json = Json.object().put("format", FORMAT).put("poses", experiments.poses());
    ArrayNode set = json.putArray("set");
    experiments.recipe().assignments().forEach(one -> set.add(one.toString()));
    ArrayNode conditions = json.putArray("conditions");
    for (Outcome one : outcomes) {
      ObjectNode entry = conditions.addObject().put("name", one.condition().name());
      ObjectNode paper = entry.putObject("paper");
      put(paper, "rig", one.condition().rig());
      one.condition().board().ifPresent(figures -> put(paper, "board", figures));
      one.condition().ellipse().ifPresent(figures -> put(paper, "ellipse", figures));
      one.condition()
          .excludedPercent()
          .ifPresent(percent -> paper.put("excluded_percent", percent));
      putSimulated(entry.putObject("simulated"), one);
    }
    return json.put("version", Product.version());
  }

  private static void putSimulated(ObjectNode json, Outcome one) {
    put(json, "rig", one.rig());
    put(json, "precise", one.precise());
    put(json, "board", one.board());
    one.ellipse().ifPresent(figures -> put(json, "ellipse", figures));
    json.putObject("stripe_contrast")
        .put("with_masks", one.masked().contrast())
        .put("without_masks", one.bare().contrast());
    ObjectNode curve =
        json.putObject("exclusions")
            .put("rays", one.exclusions().rays())
            .put("first_minimum", one.exclusions().firstMinimum());
    one.exclusions().allMm().forEach(curve.putArray("all_mm")::add);
    one.exclusions().keptMm().forEach(curve.putArray("kept_mm")::add);
    json.set("dot_test", EvaluationFiles.json(one.dots()));
    one.warnings().forEach(json.putArray("warnings")::add);
  }

  private static void put(ObjectNode json, String name, Figures k) {
    json.putObject(name)
        .put("fx", k.fx())
        .put("fy", k.fy())
        .put("cx", k.cx())
        .put("cy", k.cy())
        .put("mean_px", k.meanPx());
  }
}
