package org.chiefray.workflow;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.chiefray.trust.Audit;
import org.chiefray.trust.Budget;

/** The fields of calibration.json that say how wrong it can be. */
final class UncertaintyJson {
  private UncertaintyJson() {}

  static void put(ObjectNode json, Calibration calibration) {
    Audit audit = calibration.audit();
    Budget budget = audit.budget();
    ResultJson.putIntrinsics(json.putObject("std_noise"), calibration.noiseStd());
    ObjectNode all =
        json.putObject("uncertainty")
            .put("dominant", budget.dominant().word())
            .put("advice", budget.dominant().advice());
    ArrayNode sources = all.putArray("sources");
    for (Budget.Share share : budget.shares()) {
      ResultJson.putIntrinsics(
          sources.addObject().put("source", share.source().word()).put("share", share.fraction()),
          share.std());
    }
    Misregistration miss = calibration.misregistration();
    all.putObject("misregistration")
        .put("distance_mm", miss.distanceMm())
        .put("depth_mm", miss.depthMm())
        .put("rms_px", miss.rmsPx())
        .put("rms_mm", miss.rmsMm())
        .put("max_px", miss.maxPx())
        .put("max_mm", miss.maxMm());
    audit
        .splitHalf()
        .ifPresent(
            halves ->
                all.putObject("split_half")
                    .put("focal_px", halves.focalPx())
                    .put("centre_px", halves.centrePx())
                    .put("deviations", halves.deviations()));
    all.put("structure_px", audit.structure().sizePx());
    ObjectNode removed = all.putObject("corrected");
    audit.removed().forEach(flaw -> removed.put(flaw.source().word(), flaw.size()));
  }
}
