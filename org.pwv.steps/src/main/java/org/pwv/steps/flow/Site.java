package org.pwv.steps.flow;

import org.pwv.core.flow.AorticFlow;
import org.pwv.core.flow.Lumen;
import org.pwv.steps.api.Setting;
import org.pwv.steps.report.Ink;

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
