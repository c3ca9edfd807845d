package org.pwv.steps.nodes.flow;

import org.pwv.core.mr.flow.AorticFlow;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.settings.Setting;

/** The two cuts through the aorta, as tables name them and pictures colour them. */
enum Site {
  ASCENDING(Ink.ORANGE, Correction.Kind.ASCENDING_SEED),
  DESCENDING(Ink.SKY, Correction.Kind.DESCENDING_SEED);

  private final Ink ink;
  private final Correction.Kind seed;

  Site(Ink ink, Correction.Kind seed) {
    this.seed = seed;
    this.ink = ink;
  }

  Ink ink() {
    return ink;
  }

  Correction.Kind seed() {
    return seed;
  }

  String label() {
    return Setting.spell(this);
  }

  Lumen in(AorticFlow flow) {
    return this == ASCENDING ? flow.ascending() : flow.descending();
  }
}
