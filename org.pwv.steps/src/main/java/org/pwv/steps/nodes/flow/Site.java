package org.pwv.steps.nodes.flow;

import org.pwv.core.mr.flow.AorticFlow;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.settings.Setting;

/** The two cuts through the aorta, as tables name them and pictures colour them. */
enum Site {
  ASCENDING(Ink.ORANGE),
  DESCENDING(Ink.SKY);

  private final Ink ink;

  Site(Ink ink) {
    this.ink = ink;
  }

  Ink ink() {
    return ink;
  }

  String label() {
    return Setting.spell(this);
  }

  Lumen in(AorticFlow flow) {
    return this == ASCENDING ? flow.ascending() : flow.descending();
  }
}
